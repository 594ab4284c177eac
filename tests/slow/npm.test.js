// The npm package, packed and installed in an empty folder.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { createServer } from "vite";
import { ROOT, openPage, serve } from "../browser/harness.js";
import { shown } from "../browser/widgets.js";
import { run, scratch } from "./shell.js";

const PROGRAM = `import { draw, load } from "treelet";
const parser = await load({ lang: "en" });
const [sentence] = await parser.parse("We left.");
const result = sentence.tree.label + " " + (await draw(sentence.brackets)).slice(0, 4);
`;

const TYPED = `${PROGRAM}
const head: number | null = sentence.tokens[0].head;
const text: string = await parser.convert(sentence.conllu, { to: "brackets" });
document.querySelector("treelet-tree")?.addEventListener("treelet-failed", (event) => event.detail.error.line);
// @ts-expect-error
await parser.parse(text, { heads: "penn" });
`;

test("the npm package", async (t) => {
  const folder = scratch(t);
  const write = (name, text) => writeFileSync(join(folder, name), text);
  const tool = (name) => join(ROOT, "node_modules/.bin", name);
  const tarball = (await run(ROOT, ["npm", "pack", "--silent", "--pack-destination", folder])).trim();
  write("package.json", '{ "type": "module" }');
  await run(folder, ["npm", "install", "--offline", `./${tarball}`]);

  await t.test("works in Node, which then exits by itself", async () => {
    write("node.js", `${PROGRAM}console.log(result);`);
    assert.equal(await run(folder, ["node", "node.js"]), "S <svg\n");
  });

  await t.test("has types", async () => {
    write("typed.ts", TYPED);
    await run(folder, [tool("tsc"), "--noEmit", "--strict", "--module", "nodenext", "--target", "es2022", "typed.ts"]);
  });

  write("main.js", `${PROGRAM}document.title = result;`);
  write("index.html", '<!doctype html><script type="module" src="/main.js"></script><treelet-tree>We left.</treelet-tree>');
  async function check(t, url) {
    const page = await openPage(t, url);
    assert.deepEqual(await shown(page), { state: "drawn", words: "We left .", phrases: "S NP VP", arcs: "", message: "" });
    await page.waitForFunction(() => document.title === "S <svg");
    assert.equal(page.workers().length, 1);
  }

  await t.test("works in a Vite build", async (t) => {
    await run(folder, [tool("vite"), "build", "--base", "./"]);
    const site = await serve(t, { mounts: { "/app/": join(folder, "dist") } });
    await check(t, site.url("/app/"));
  });

  await t.test("works in Vite's development server", async (t) => {
    const server = await createServer({ root: folder, logLevel: "warn", server: { host: "127.0.0.1", port: 0 } });
    t.after(() => server.close());
    await server.listen();
    await check(t, server.resolvedUrls.local[0]);
  });
});
