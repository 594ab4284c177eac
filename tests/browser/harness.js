// What the browser tests share. They run against dist/, so build first.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { after } from "node:test";
import axeCore from "axe-core";
import { launchChromium } from "../../scripts/lib/chromium.js";
import { DIST, startServer } from "../../scripts/lib/server.js";

export { DIST };
export const ROOT = join(DIST, "..");

let browser;
after(async () => (await browser)?.close());

/** Serves until the test ends. See `startServer` for the options. */
export async function serve(t, options = {}) {
  const site = await startServer(options);
  t.after(site.stop);
  return site;
}

/** Opens a page with empty caches. An error that the page does not catch fails the test. */
export async function openPage(t, url, contextOptions = {}) {
  const context = await (await (browser ??= launchChromium())).newContext(contextOptions);
  context.setDefaultTimeout(60_000);
  const errors = [];
  context.on("weberror", (event) => errors.push(event.error().message));
  t.after(async () => {
    await context.close();
    assert.deepEqual(errors, []);
  });
  const page = await context.newPage();
  if (url) await page.goto(url);
  return page;
}

/** The path of the command as it was last built. */
export function commandPath() {
  if (process.env.TREELET_COMMAND) return process.env.TREELET_COMMAND;
  const built = ["release", "debug"].map((profile) => join(ROOT, "target", profile, "treelet")).filter(existsSync);
  assert.ok(built.length > 0, "build the command first");
  return built.sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs)[0];
}

/** What the command prints. */
export const treelet = (args, input = "") =>
  execFileSync(commandPath(), args, { input, encoding: "utf8", stdio: "pipe", maxBuffer: Infinity });

/** The accessibility rules that the page breaks, and where. */
export async function axe(page) {
  await page.evaluate(axeCore.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run());
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(", ")}`);
}
