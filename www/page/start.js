// Starts the app, or says why it cannot start, and sets the page up to work offline.

async function start() {
  if (!globalThis.WebAssembly) throw new Error("this browser has no WebAssembly, or it is turned off");
  const { default: init } = await import(new URL("treelet-app.js", import.meta.url).href);
  const response = await fetch(new URL("treelet-app_bg.wasm", import.meta.url));
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${response.url}`);
  // From bytes, which works whatever type the server calls them.
  await init({ module_or_path: await response.arrayBuffer() });
}

async function keepOffline() {
  const workers = navigator.serviceWorker;
  let release = workers.controller;
  workers.addEventListener("controllerchange", () => {
    if (release) document.getElementById("release")?.removeAttribute("hidden");
    release = workers.controller;
  });
  document.querySelector("#release button")?.addEventListener("click", () => location.reload());
  await workers.register("sw.js");
}

start()
  .catch((error) => {
    document.getElementById("starting")?.replaceChildren(`The page could not start: ${error.message}`);
  })
  .then(keepOffline)
  // Plain HTTP and some private windows have no service workers. The page then works online only.
  .catch(() => {});
