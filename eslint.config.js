import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/", "**/target/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: ["www/**", "examples/**"], languageOptions: { globals: { ...globals.browser, ...globals.serviceworker } } },
  // These run in Node, and hand functions to the browser.
  { files: ["scripts/**", "tests/**", "benches/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
