/** A hash of the wasm files and models, which the build fills in. */
declare const TREELET_RELEASE: string;

/** The build turns a style sheet into its text. */
declare module "*.css" {
  const text: string;
  export default text;
}
