// Downloads the wasm files and models, and keeps the library's own for the site's other pages.

/** @import { Progress } from "./types.js" */
import { RELEASE } from "../../target/bindgen/release.js";
import { TreeletError } from "./errors.js";

const CACHE = "treelet-files";
const RELEASE_HEADER = "Treelet-Release";

const EMPTY_MODULE = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0);
/** A module that declares a function type with a `v128` parameter. */
const SIMD_MODULE = Uint8Array.of(...EMPTY_MODULE, 1, 5, 1, 0x60, 1, 0x7b, 0);

/** Node's own module, where this runs in Node. An import would trip bundlers. */
export const nodeFiles = globalThis.process?.getBuiltinModule?.("node:fs/promises");

/**
 * @typedef {object} Download
 * @property {boolean} [keep] Whether the file is part of this release, and so cannot change.
 * @property {AbortSignal} [signal]
 * @property {(progress: Progress) => void} [onProgress]
 */

/**
 * Hands a file's bytes to `use`. Only a file that `use` accepts is kept, so that a bad download does not last.
 * @template T
 * @param {URL} url
 * @param {(bytes: Uint8Array<ArrayBuffer>) => Promise<T>} use
 * @param {Download} options
 */
export async function withFile(url, use, { keep, signal, onProgress }) {
  // Storage may be absent, forbidden or full. Each only costs a download.
  const cache = keep ? await (async () => caches.open(CACHE))().catch(() => {}) : undefined;
  const kept = await cache?.match(url).catch(() => {});
  const isKept = kept?.headers.get(RELEASE_HEADER) === RELEASE;
  let bytes;
  try {
    bytes = await readBody(kept && isKept ? kept : await open(url, { signal, cache: cache ? "no-cache" : "default" }), onProgress);
  } catch (cause) {
    if (isKept) await cache?.delete(url);
    signal?.throwIfAborted();
    const message = `could not load ${url}: ${/** @type {Error} */ (cause).message}`;
    throw new TreeletError({ kind: "network", message }, { cause });
  }
  const value = await use(bytes);
  const headers = { [RELEASE_HEADER]: RELEASE, "Content-Length": String(bytes.length) };
  // Nobody waits for the disk.
  if (!isKept) cache?.put(url, new Response(bytes, { headers })).catch(() => {});
  return value;
}

/** @param {URL} url @param {RequestInit} init */
async function open(url, init) {
  if (nodeFiles && url.protocol === "file:") return new Response(await nodeFiles.readFile(url));
  const response = await fetch(url, init);
  if (response.ok) return response;
  throw Object.assign(new Error(`the server answered ${response.status}`), { code: response.status });
}

/** Whether an error of `withFile` means that there is no such file. @param {any} error */
export const isMissing = (error) => [404, "ENOENT"].includes(error?.cause?.code);

/** @param {Response} response @param {Download["onProgress"]} onProgress */
async function readBody({ body, headers }, onProgress) {
  // The length of a compressed body says nothing of the bytes read, and another origin may hide that it is one.
  const length = headers.has("Content-Encoding") ? 0 : Number(headers.get("Content-Length"));
  const reader = body?.getReader();
  const chunks = [];
  let loaded = 0;
  for (let chunk; (chunk = (await reader?.read())?.value); ) {
    chunks.push(chunk);
    loaded += chunk.length;
    onProgress?.({ loaded, total: loaded <= length ? length : undefined });
  }
  if (loaded !== length) onProgress?.({ loaded, total: loaded });
  // A Blob would join them too, but by way of another process.
  const bytes = new Uint8Array(loaded);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

/**
 * Compiles from bytes, which works whatever type the server calls them.
 * @param {URL} url
 * @param {{ simd?: boolean }} [needs]
 */
export async function compile(url, { simd } = {}) {
  const unsupported = (/** @type {string} */ message) => new TreeletError({ kind: "unsupported", message });
  if (!globalThis.WebAssembly) throw unsupported("this browser has no WebAssembly, or it is turned off");
  await WebAssembly.compile(EMPTY_MODULE).catch(() => {
    throw unsupported("this page's Content-Security-Policy forbids WebAssembly: add 'wasm-unsafe-eval' to script-src");
  });
  if (simd && !WebAssembly.validate(SIMD_MODULE)) {
    throw unsupported("the parser needs WebAssembly SIMD, which this browser lacks: please use a newer one");
  }
  const use = (/** @type {BufferSource} */ bytes) =>
    WebAssembly.compile(bytes).catch((cause) => {
      throw new TreeletError({ kind: "network", message: `${url} is not WebAssembly that runs here` }, { cause });
    });
  return withFile(url, use, { keep: true });
}
