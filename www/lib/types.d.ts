export type ErrorKind = "input" | "limit" | "model" | "network" | "unsupported" | "crash";
export type ModelSource = string | URL | ArrayBuffer | Uint8Array;
export interface Progress {
  loaded: number;
  total?: number;
}
