export { jsonEncoder } from "./json/encoder.ts";
export { textEncoder } from "./text/encoder.ts";
