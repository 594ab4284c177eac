export { TreeletError } from "./errors.js";
