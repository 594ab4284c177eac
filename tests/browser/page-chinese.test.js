// Chinese in the page and the JavaScript API.

import assert from "node:assert/strict";
import test from "node:test";
import { axe, openPage, treelet } from "./harness.js";
import { PATH, button, commandSays, described, download, eventually, part, press, settled, type, visit, words } from "./page.js";

const TEXT = "我們喜歡那隻貓。";

test("Chinese text gets the command's trees, with its own labels explained", async (t) => {
  const { page } = await visit(t);
  await type(page, TEXT);
  const expected = commandSays(TEXT);
  assert.deepEqual([await words(page), await described(page, "dependencies")], [expected.forms, expected.arcs]);
  assert.equal(await page.locator("#phrases .note text").textContent(), "derived from dependencies");
  await part(page, `IP: ${expected.forms.join(" ")}`).hover();
  await eventually(() => page.locator("#inspector strong").textContent(), "clause");
  await press(page, "Watch it parse");
  await page.locator(".theatre svg").first().waitFor();
  await type(page, "We left.");
  assert.equal(await button(page, "Word boundaries").count(), 0);
});

test("a boundary can be moved in the lattice, undone, and shared", async (t) => {
  const { page } = await visit(t);
  await type(page, "我喜欢猫");
  await press(page, "Word boundaries");
  await press(page, "Boundary between 喜 and 欢");
  await eventually(async () => (await words(page)).some((word) => word.includes("喜欢")), false);
  assert.deepEqual(await axe(page), []);
  const cut = await words(page);
  await press(page, "Undo");
  await eventually(() => words(page), ["我", "喜欢", "猫"]);
  await page.locator(".word-lattice button[lang][aria-pressed=false]").first().click();
  await eventually(async () => (await words(page)).join(" ") === "我 喜欢 猫", false);
  await press(page, "Undo");
  await press(page, "Boundary between 喜 and 欢");
  await eventually(() => words(page), cut);
  await page.waitForTimeout(500);

  const other = await openPage(t, page.url());
  await settled(other);
  assert.deepEqual(await words(other), cut);
  assert.equal(await other.locator("#phrases .note text").count(), 1);
});

test("a text in two languages is downloaded with each sentence's own model", async (t) => {
  const { page } = await visit(t);
  const text = `We left.\n\n${TEXT}`;
  await type(page, text);
  await press(page, "Share and export");
  await press(page, "Brackets");
  const { bytes } = await download(page, "Download all 2");
  assert.equal(bytes.toString(), treelet(["parse"], text));
});

test("the API finds words at UTF-16 offsets, under boundary constraints", async (t) => {
  const { page } = await visit(t);
  const found = await page.evaluate(async (path) => {
    const parser = await (await import(`${path}treelet.js`)).load({ lang: "zh" });
    const text = "𠮷田喜欢猫";
    const constraints = [1, 2, 3, 4].map((at) => ({ kind: at === 3 ? "boundary" : "no-boundary", at }));
    const [{ tokens }] = await parser.parse(text, { constraints });
    return tokens.map(({ start, end }) => text.slice(start, end));
  }, PATH);
  assert.deepEqual(found, ["𠮷田喜", "欢猫"]);
});
