// The sites in examples/, built by the real tools.

import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import test from "node:test";
import { DIST, ROOT, commandPath, openPage, serve } from "../browser/harness.js";
import { downloads, shown } from "../browser/widgets.js";
import { run, scratch } from "./shell.js";

/** Copies an example, with the files that the manual says to copy, builds it into `out` and serves that. */
async function build(t, example, library, command) {
  const folder = scratch(t);
  cpSync(join(ROOT, "examples", example), folder, { recursive: true });
  for (const name of ["treelet.js", "treelet-worker.js", "treelet-draw.wasm", "treelet-engine.wasm", "models/en.tlm"]) {
    cpSync(join(DIST, name), join(folder, library, name));
  }
  const site = await serve(t, { mounts: { "/docs/": join(folder, "out") } });
  await run(folder, command, { env: { PATH: dirname(commandPath()) + delimiter + process.env.PATH, SITE_URL: site.url("/docs/") } });
  return site;
}

async function assertFirstPage(page) {
  const parsed = await shown(page, "treelet-tree >> nth=0");
  assert.deepEqual([parsed.phrases, parsed.arcs], ["S NP VP PP NP", "det nsubj root case det obl punct"]);
  await page.getByText("Two views of one sentence").waitFor();
  assert.equal((await shown(page, "treelet-tree >> nth=1")).words, "R&D pays off");
}

/** The themes take keys such as `s`, `n` and the arrows as shortcuts, which typing must not set off. */
async function assertSecondPage(page) {
  await page.getByRole("link", { name: "try your own" }).click();
  const editor = page.locator("treelet-tree textarea");
  assert.equal(await editor.inputValue(), "Dogs chase <small> cats.");
  await shown(page);
  await editor.fill("");
  await editor.pressSequentially("snakes can sleep");
  await editor.press("ArrowLeft");
  assert.equal((await shown(page)).words, "snakes can sleep");
}

test("mdBook has pictures without JavaScript, and live ones with it", async (t) => {
  const site = await build(t, "mdbook", "src/treelet", ["mdbook", "build", "--dest-dir", "out"]);
  const words = async (page) => (await page.locator("svg.treelet .word text").allTextContents()).join(" ");
  const plain = await openPage(t, site.url("/docs/"), { javaScriptEnabled: false });
  assert.match(await words(plain), /^(The cat sat on the mat \. ){2}R&D pays off$/);
  await plain.goto(site.url("/docs/more/try.html"));
  assert.match(await words(plain), /^Dogs chase/);
  assert.ok(await plain.locator("svg.treelet").isVisible());

  const page = await openPage(t, site.url("/docs/"));
  assert.deepEqual(downloads(site), []);
  await assertSecondPage(page);
});

test("MkDocs Material, with instant navigation", async (t) => {
  const site = await build(t, "mkdocs", "docs/treelet", ["mkdocs", "build", "--strict", "--site-dir", "out"]);
  const page = await openPage(t, site.url("/docs/"));
  await assertFirstPage(page);
  await page.evaluate(() => (globalThis.isSameDocument = true));
  await assertSecondPage(page);
  assert.ok(await page.evaluate(() => globalThis.isSameDocument));
  assert.deepEqual(downloads(site), ["en.tlm", "treelet-draw.wasm", "treelet-engine.wasm"]);
});

test("Sphinx, from Markdown and from reStructuredText", async (t) => {
  const site = await build(t, "sphinx", "_static/treelet", ["sphinx-build", "--fail-on-warning", ".", "out"]);
  const page = await openPage(t, site.url("/docs/"));
  await assertFirstPage(page);
  await assertSecondPage(page);
});
