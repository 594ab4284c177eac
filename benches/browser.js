// The built library in Chromium, by the wall clock, against the command. Run by scripts/bench.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { launchChromium } from "../scripts/lib/chromium.js";
import { startServer } from "../scripts/lib/server.js";

const TREELET = process.env.TREELET ?? "target/release/treelet";
const [tokens, ...models] = process.argv.slice(2);
const text = readFileSync(tokens, "utf8");
const samples = text.split("\n").filter((line) => line.split(" ").length === 20);

/** Runs in the page. @param {{ model: string, text: string, samples: string[] }} job */
async function measure({ model, text, samples }) {
  const { load } = await import(`${location.origin}/treelet.js`);
  const bytes = new Uint8Array(await (await fetch(`models/${model}.tlm`)).arrayBuffer());
  const time = async (/** @type {() => Promise<unknown>} */ work) => {
    const start = performance.now();
    await work();
    return performance.now() - start;
  };
  const start = performance.now();
  const parser = await load({ model: bytes });
  const parse = (/** @type {string} */ lines) => parser.parse(lines, { input: "tokens" });
  await parse(samples[0]);
  const first = performance.now() - start;
  const whole = await time(() => parse(text));
  const times = [];
  for (const sample of samples) times.push(await time(() => parse(sample)));
  return { first, whole, sentence: times.sort((a, b) => a - b)[times.length >> 1] };
}

/** Runs in a page with no workers, where the engine's memory can be seen. @param {string} model */
async function megabytes(model) {
  Reflect.deleteProperty(globalThis, "Worker");
  /** @type {WebAssembly.Instance[]} */
  const instances = [];
  const { instantiate } = WebAssembly;
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct: (target, given) => instances[instances.push(Reflect.construct(target, given)) - 1],
  });
  Reflect.set(WebAssembly, "instantiate", async (/** @type {WebAssembly.Module} */ module, imports = {}) => {
    return instances[instances.push(await instantiate(module, imports)) - 1];
  });
  const { load } = await import(`${location.origin}/treelet.js`);
  await (await load({ model })).parse("This sentence makes the engine load its model.");
  return /** @type {WebAssembly.Memory} */ (instances[0].exports.memory).buffer.byteLength / 1e6;
}

const site = await startServer({ files: { "/index.html": "<!doctype html><title>Benchmark</title>" } });
const browser = await launchChromium();

/** Each measure starts cold, with nothing compiled or cached. */
async function freshPage() {
  const page = await browser.newPage();
  await page.goto(site.url());
  return page;
}

try {
  for (const model of models) {
    const { first, whole, sentence } = await (await freshPage()).evaluate(measure, { model, text, samples });
    const memory = await (await freshPage()).evaluate(megabytes, model);
    const start = performance.now();
    const options = ["--model", model, "--input", "tokens", "--to", "json", "--threads", "1"];
    execFileSync(TREELET, ["parse", tokens, ...options], { stdio: "ignore" });
    const native = performance.now() - start;
    console.log(`${model} in Chromium ${browser.version()}
  both trees of a 20-word sentence: ${sentence.toFixed(1)} ms (the median of ${samples.length})
  model bytes in hand to first tree: ${first.toFixed(0)} ms
  wasm memory: ${memory.toFixed(0)} MB
  the whole file: ${(whole / native).toFixed(2)} times the command's time`);
  }
} finally {
  await browser.close();
  await site.stop();
}
