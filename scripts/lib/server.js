// A static server for development and tests. It answers this computer alone.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, posix } from "node:path";

export const DIST = join(import.meta.dirname, "../../dist");

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
  "": "text/plain; charset=utf-8",
};

/**
 * @typedef {Record<string, string>} Headers
 * @typedef {object} Site
 * @property {Record<string, string>} [mounts] The folder to serve under each path that ends in a slash.
 * @property {Record<string, string | Uint8Array | null>} [files] Bodies by path, which win. Null is a 404.
 * @property {Headers | ((path: string) => Headers | undefined)} [headers]
 * @property {number} [port]
 */

/** @param {Site} site */
export async function startServer({ mounts = { "/": DIST }, files = {}, headers = {}, port = 0 }) {
  /** @param {string} path */
  async function find(path) {
    if (Object.hasOwn(files, path)) return files[path];
    const plain = posix.normalize(decodeURIComponent(path).replaceAll("\\", "/"));
    for (const [prefix, folder] of Object.entries(mounts)) {
      if (!plain.startsWith(prefix)) continue;
      const body = await readFile(join(folder, plain.slice(prefix.length))).catch(() => null);
      if (body) return body;
    }
    return null;
  }

  /** The path of each request so far. @type {string[]} */
  const requests = [];
  const server = createServer(async (request, response) => {
    const [asked] = (request.url ?? "/").split("?");
    requests.push(asked);
    const path = asked.endsWith("/") ? `${asked}index.html` : asked;
    const body = await find(path).catch(() => null);
    response.statusCode = body === null ? 404 : 200;
    response.setHeader("Content-Type", TYPES[body === null ? "" : extname(path)] ?? "application/octet-stream");
    response.setHeader("Cache-Control", "no-cache");
    const added = typeof headers === "function" ? headers(path) : headers;
    for (const [name, value] of Object.entries(added ?? {})) response.setHeader(name, value);
    response.end(body ?? "Not found");
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());

  return {
    requests,
    url: (path = "/") => `http://127.0.0.1:${address.port}${path}`,
    stop: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}
