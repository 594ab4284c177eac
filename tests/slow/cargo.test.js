// `cargo install`, from the last commit and from the crate that would be published.

import assert from "node:assert/strict";
import { readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { pathToFileURL } from "node:url";
import { ROOT } from "../browser/harness.js";
import { run, scratch } from "./shell.js";

const CRATES_IO_LIMIT = 10 * 1024 * 1024;

/** Installs the command unoptimised, reusing the dependencies that the Rust tests have compiled. */
async function check(t, source) {
  const root = scratch(t);
  const flags = ["--locked", "--debug", "--root", root, "--target-dir", join(ROOT, "target")];
  await run(root, ["cargo", "install", ...source, ...flags, "--config", "profile.dev.package.treelet.opt-level=0"]);
  assert.deepEqual(readdirSync(join(root, "bin")), ["treelet"]);
  return async () => {
    const output = await run(root, [join(root, "bin/treelet"), "parse"], { input: "We left." });
    assert.equal(output, "(ROOT (S (NP (PRP We)) (VP (VBD left)) (. .)))\n");
  };
}

test("cargo install from git gives a command that parses", async (t) => {
  const assertParses = await check(t, ["--git", pathToFileURL(ROOT).href, "treelet"]);
  await assertParses();
});

test("the crate fits crates.io, and installs as a command that parses with no other file", async (t) => {
  const folder = scratch(t);
  await run(ROOT, ["cargo", "package", "--locked", "--no-verify", "--allow-dirty", "--target-dir", folder]);
  const name = readdirSync(join(folder, "package")).find((name) => name.endsWith(".crate"));
  const crate = join(folder, "package", name);
  const { size } = statSync(crate);
  t.diagnostic(`${name}: ${size} bytes`);
  // With the archive's own fixed dates, cargo would take an earlier build for this one.
  await run(folder, ["tar", "-xmzf", crate]);
  const source = join(folder, name.replace(/\.crate$/, ""));
  const assertParses = await check(t, ["--path", source]);
  rmSync(source, { recursive: true });
  await assertParses();
  assert.ok(size < CRATES_IO_LIMIT, `${size} bytes`);
});
