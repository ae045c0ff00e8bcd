import { type ByteBuffer, quote, renderValue, tagOf, type Value, type ValueObject } from "@logweave/core";
import { ChunkCache, chunkOf, putChunk } from "../bytes/chunk.ts";
import { putNumber } from "../bytes/numbers.ts";
import { putString } from "../json/values.ts";
import { WORD } from "./escape.ts";

const TRUE = /* @__PURE__ */ chunkOf("true");
const FALSE = /* @__PURE__ */ chunkOf("false");
const SEPARATOR = /* @__PURE__ */ chunkOf(", ");
const CLOSING_BRACE = /* @__PURE__ */ chunkOf(" }");

const keys = /* @__PURE__ */ new ChunkCache((key) => `, ${/^[\w$]+$/.test(key) ? key : quote(key)}: `);

/** What follows `key=`. A string needs no quotes if it is one word. */
export function putField(out: ByteBuffer, value: Value): void {
  if (typeof value === "symbol") putField(out, String(value));
  else if (typeof value !== "string") putRendered(out, value);
  else if (value === "" || !WORD.put(out, value)) putString(out, value);
}

/** Writes what `renderValue` gives. The common kinds go straight into the buffer, which is five times quicker. */
function putRendered(out: ByteBuffer, value: Value): void {
  if (typeof value === "string") putString(out, value);
  else if (typeof value === "number" && (value !== 0 || 1 / value > 0)) putNumber(out, value);
  else if (typeof value === "boolean") putChunk(out, value ? TRUE : FALSE);
  else if (Array.isArray(value)) putArray(out, value);
  else if (value?.constructor === Object && !tagOf(value as object)) putObject(out, value as ValueObject);
  else out.text(renderValue(value));
}

function putArray(out: ByteBuffer, items: readonly Value[]): void {
  out.byte(0x5b);
  for (let index = 0; index < items.length; index++) {
    if (index > 0) putChunk(out, SEPARATOR);
    putRendered(out, items[index]);
  }
  out.byte(0x5d);
}

function putObject(out: ByteBuffer, object: ValueObject): void {
  const start = out.length;
  for (const key in object) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: inside `for…in`, V8 removes this form and no other
    if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
    putChunk(out, keys.get(key));
    putRendered(out, object[key]);
  }
  if (out.length === start) out.text("{}");
  else putChunk(out, CLOSING_BRACE);
  // Every key comes with a comma. The first one becomes the opening brace.
  out.bytes[start] = 0x7b;
}
