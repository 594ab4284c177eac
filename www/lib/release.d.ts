/** A hash of the wasm files and models, which the build fills in. */
declare const TREELET_RELEASE: string;
