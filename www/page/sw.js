// Keeps one whole release of the page for use offline. The parser and the models are kept by the library
// that loads them, in a cache of its own.

// scripts/build fills these in.
const RELEASE = "__RELEASE__";
const FILES = ["__FILES__"];

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
// Another copy of the page may live at another path of this site.
const PREFIX = `treelet-page ${scope} `;
const CACHE = PREFIX + RELEASE;

/** The address under which a file is kept. @param {string} address */
function key(address) {
  const { origin, pathname } = new URL(address, scope);
  return origin + pathname.replace(/\/$/, "/index.html");
}

const KEPT = new Set(FILES.map(key));

async function install() {
  const cache = await caches.open(CACHE);
  const keep = async (/** @type {string} */ address) => {
    const response = await fetch(address, { cache: "no-cache" });
    if (!response.ok) throw new Error(`the server answered ${response.status} for ${address}`);
    // A response that was redirected may not answer a navigation, but a copy of it may.
    await cache.put(address, new Response(response.body, response));
  };
  await Promise.all([...KEPT].map(keep));
  await worker.skipWaiting();
}

async function activate() {
  const old = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(old.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const address = key(event.request.url);
  if (event.request.method !== "GET" || !KEPT.has(address)) return;
  const kept = caches.match(address, { cacheName: CACHE, ignoreVary: true }).catch(() => undefined);
  event.respondWith(kept.then((response) => response ?? fetch(event.request)));
});
