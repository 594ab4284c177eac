// The user's own files, and input that cannot be read.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { DIST } from "./harness.js";
import { described, download, eventually, openFile, press, settled, type, visit, words } from "./page.js";

const treebank = (count) => Array.from({ length: count }, (_, n) => `(S (NP (NNP Kim${n + 1})) (VP (VBD left)))\n`).join("");

test("a large treebank pages, and long work can be cancelled", async (t) => {
  const { page } = await visit(t);
  await type(page, "My own words.");
  await openFile(page, "bank.mrg", treebank(10_000));
  await page.getByText("of 10000").waitFor();
  await press(page, "Next");
  await eventually(() => words(page), ["Kim2", "left"]);
  await page.getByRole("spinbutton").fill("9999");
  await eventually(() => words(page, "dependencies"), ["Kim9999", "left"]);

  await press(page, "Share and export");
  await press(page, "CoNLL-U");
  await press(page, "Download all 10000");
  await eventually(async () => (await page.getByRole("progressbar").getAttribute("value")) > 0, true);
  await press(page, "Cancel");
  assert.equal(await page.getByRole("progressbar").count(), 0);
  await press(page, "Close the file");
  assert.equal(await page.locator("textarea").inputValue(), "My own words.");
});

test("a dropped text is parsed whole", async (t) => {
  const { page } = await visit(t);
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(["Rain fell.\r\n\r\nWe stayed in."], "story.txt"));
    return data;
  });
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await eventually(() => words(page), ["Rain", "fell", "."]);
  await press(page, "Share and export");
  await press(page, "CoNLL-U");
  const { bytes } = await download(page, "Download all 2");
  assert.deepEqual(bytes.toString().match(/# text.*/g), ["# text = Rain fell.", "# text = We stayed in."]);
});

test("files open as Windows saves them, or the page asks", async (t) => {
  const { page } = await visit(t);
  await openFile(page, "wide.txt", Buffer.from("\ufeffCafés close.", "utf16le"));
  await eventually(() => words(page), ["Cafés", "close", "."]);
  await openFile(page, "marked.mrg", "\ufeff(S (NP Zoë) (VP left))\r\n");
  await eventually(() => words(page), ["Zoë", "left"]);
  await openFile(page, "old.txt", Buffer.from("Ren\xe9e sang.", "latin1"));
  await press(page, "Windows-1252: Renée sang.");
  await eventually(() => words(page), ["Renée", "sang", "."]);
  await openFile(page, "essay.docx", "PK\x03\x04\x14\0\0\0");
  await page.getByText("Cannot open essay.docx: it is not plain text").waitFor();
  assert.deepEqual(await words(page), ["Renée", "sang", "."]);
});

test("a model file is used, and a broken one is refused", async (t) => {
  const { page } = await visit(t);
  const model = readFileSync(join(DIST, "models/en-classic.tlm"));
  await openFile(page, "cut.tlm", model.subarray(0, 5000));
  await page.getByText(/Cannot open cut\.tlm: .*cut short/).waitFor();
  await type(page, "It still works.");
  await press(page, "Display");
  await openFile(page, "mine.tlm", model);
  await eventually(() => page.getByLabel("Model").inputValue(), "mine.tlm");
  await type(page, "Dogs chase cats.");
  assert.deepEqual(await words(page), ["Dogs", "chase", "cats", "."]);
});

test("an error names its place, and keeps the text and the last good tree", async (t) => {
  const { page } = await visit(t);
  const [good, area] = [await described(page), page.locator("textarea")];
  await area.fill("(S (NP é)\n  (VP (V ran)");
  await page.getByText(/Line 2, column 3: unclosed bracket/).waitFor();
  assert.equal(await page.locator("mark.fault").textContent(), "(VP");
  await press(page, "Show me");
  assert.equal(await area.evaluate((area) => area.selectionStart), 12);
  assert.equal(await described(page), good);

  for (const hostile of ["(X ".repeat(100_000), "a ".repeat(100_000)]) {
    await area.fill(hostile);
    await page.getByText(hostile.startsWith("(") ? /limit of \d+ levels/ : /limit of \d+ tokens/).waitFor();
  }
  await type(page, "All is well.");
  await openFile(page, "bank.mrg", `${treebank(2)}(S (NN ))\n${treebank(1)}`);
  await press(page, "Go to an error (1)");
  await page.getByText(/Line 3, column 4: .*holds no word/).waitFor();
  await press(page, "Next");
  await settled(page);
});
