// Finds and starts the Chromium that is installed. Run by itself, it prints its path.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
  const found =
    process.env.CHROMIUM ??
    [
      ...names.flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name))),
      "/Applications/Chromium.app/Contents/MacOS/Chromium",
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    ].find(existsSync);
  if (!found) throw new Error("Chromium was not found: put it on PATH, or set CHROMIUM to its path");
  return found;
}

export async function launchChromium() {
  const { chromium } = await import("playwright-core");
  return chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
  });
}

if (process.argv[1] === import.meta.filename) console.log(findChromium());
