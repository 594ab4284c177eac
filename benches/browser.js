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
  const time = async (/** @type {() => Promise<unknown>} */ work) => {
    const start = performance.now();
    await work();
    return performance.now() - start;
  };
  const parser = await load({ model });
  const parse = (/** @type {string} */ lines) => parser.parse(lines, { input: "tokens" });
  const whole = await time(() => parse(text));
  const times = [];
  for (const sample of samples) times.push(await time(() => parse(sample)));
  return { whole, times };
}

/** Runs in the page. A slow download leaves the engine time to start. @param {{ model: string, sample: string }} job */
async function afterDownload({ model, sample }) {
  const { load } = await import(`${location.origin}/treelet.js`);
  const { fetch } = globalThis;
  const address = `${location.origin}/models/${model}.tlm`;
  const bytes = await (await fetch(address)).arrayBuffer();
  let arrived = 0;
  globalThis.fetch = async (url, init) => {
    if (String(url) !== address) return fetch(url, init);
    const response = new Response(bytes);
    await new Promise((resolve) => setTimeout(resolve, 1000));
    arrived = performance.now();
    return response;
  };
  await (await load({ model: address })).parse(sample, { input: "tokens" });
  return performance.now() - arrived;
}

/** Runs in the page. The engine is still to be fetched and started. @param {{ model: string, sample: string }} job */
async function fromNothing({ model, sample }) {
  const { load } = await import(`${location.origin}/treelet.js`);
  const bytes = await (await fetch(`models/${model}.tlm`)).arrayBuffer();
  const start = performance.now();
  await (await load({ model: bytes })).parse(sample, { input: "tokens" });
  return performance.now() - start;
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

/** Each measure starts cold, with nothing compiled or cached. @param {(job: any) => Promise<any>} work @param {unknown} job */
async function inFreshPage(work, job) {
  const page = await browser.newPage();
  await page.goto(site.url());
  return page.evaluate(work, job).finally(() => page.close());
}

/** @param {number[]} times */
function spread(times) {
  const [least, median, most] = [0, times.length >> 1, times.length - 1].map((at) =>
    times.toSorted((a, b) => a - b)[at].toFixed(1),
  );
  return `${median} ms (the median of ${times.length}, from ${least} to ${most})`;
}

/** @param {typeof fromNothing} work @param {string} model */
async function firstTree(work, model) {
  const times = [];
  while (times.length < 7) times.push(await inFreshPage(work, { model, sample: samples[0] }));
  return spread(times);
}

try {
  for (const model of models) {
    const { whole, times } = await inFreshPage(measure, { model, text, samples });
    const memory = await inFreshPage(megabytes, model);
    const start = performance.now();
    const options = ["--model", model, "--input", "tokens", "--to", "json", "--threads", "1"];
    execFileSync(TREELET, ["parse", tokens, ...options], { stdio: "ignore" });
    const native = performance.now() - start;
    console.log(`${model} in Chromium ${browser.version()}
  both trees of a 20-word sentence: ${spread(times)}
  model bytes in hand to first tree, with the engine started: ${await firstTree(afterDownload, model)}
  the same, with the engine still to fetch and start: ${await firstTree(fromNothing, model)}
  wasm memory: ${memory.toFixed(0)} MB
  the whole file: ${(whole / native).toFixed(2)} times the command's time`);
  }
} finally {
  await browser.close();
  await site.stop();
}
