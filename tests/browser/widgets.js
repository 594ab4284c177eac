// Helpers for pages that embed treelet.js.

import { DIST, openPage, serve } from "./harness.js";

export const TREE = "(S (NP (NNS Dogs)) (VP (VBP bark)))";

export const html = (body, script = "/lib/treelet.js") =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title><link rel="icon" href="data:,">
   <script type="module" src="${script}"></script><main><h1>Test</h1>${body}</main>`;

/** Opens a page with this body, on a site that has dist/ at /lib/. */
export async function embed(t, body, { files, ...options } = {}) {
  const site = await serve(t, { mounts: { "/lib/": DIST }, files: { "/index.html": html(body), ...files }, ...options });
  return { site, page: await openPage(t, site.url()) };
}

/** What a widget shows, once it has been drawn or has failed. */
export async function shown(page, selector = "treelet-tree") {
  const widget = page.locator(selector);
  await widget.scrollIntoViewIfNeeded();
  await widget.and(page.locator("[data-state=drawn], [data-state=failed]")).waitFor({ state: "attached" });
  return widget.evaluate(({ shadowRoot, dataset }) => {
    const texts = (selector) => [...shadowRoot.querySelectorAll(selector)].map((node) => node.textContent);
    return {
      state: dataset.state,
      words: texts(".word text").join(" "),
      phrases: texts(".phrase text").join(" "),
      arcs: texts(".arc text").join(" "),
      message: texts("[role=status]").join(""),
    };
  });
}

/** The files that the library has asked the server for, in order of name. */
export const downloads = (site) =>
  site.requests.filter((path) => /\.(wasm|tlm)$/.test(path)).map((path) => path.split("/").pop()).sort();
