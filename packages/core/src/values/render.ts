import { isErrorValue, isObject, tagOf, type Value, type ValueObject } from "./value.ts";

/** Control characters, line separators, and the marks that reorder text on screen. */
const UNSAFE = /[^ -~\xa0-\u2027\u202f-\u2065\u206a-\uffff]/g;

/** Writes whatever could start a line or drive a terminal as an escape that JSON can also read. */
export function escapeControls(text: string): string {
  return text.replace(UNSAFE, (character) =>
    character < " "
      ? JSON.stringify(character).slice(1, -1)
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A JSON string that is also safe to show on a terminal. */
export function quote(text: string): string {
  return escapeControls(JSON.stringify(text));
}

export function hex(bytes: Uint8Array): string {
  let digits = "";
  for (const byte of bytes) digits += (byte + 256).toString(16).slice(1);
  return digits;
}

/** The one-line rendering of a value, which is the same in every runtime. It is safe to print. */
export function renderValue(value: Value): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "symbol") return escapeControls(String(value));
  if (!isObject(value)) return Object.is(value, -0) ? "-0" : String(value);
  if (value instanceof Date) return dateText(value);
  if (value instanceof Uint8Array) return `<${hex(value)}>`;
  if (Array.isArray(value)) return `[${value.map(renderValue).join(", ")}]`;
  if (value instanceof Set) return braces("Set", [...value].map(renderValue));
  if (value instanceof Map) {
    return braces(
      "Map",
      [...value].map((pair) => pair.map(renderValue).join(" => ")),
    );
  }
  const tag = tagOf(value);
  const properties = Object.entries(value as ValueObject).map(
    ([key, item]) => `${/^[\w$]+$/.test(key) ? key : quote(key)}: ${renderValue(item)}`,
  );
  return braces(typeof tag === "string" ? escapeControls(tag) : "", properties);
}

/** What `%s` shows: a string as it is, an error's type and message, anything else rendered. */
export function renderText(value: Value): string {
  if (typeof value === "string") return value;
  if (typeof value === "symbol") return String(value);
  if (!isErrorValue(value)) return renderValue(value);
  return renderText(value.type) + (value.message ? `: ${renderText(value.message)}` : "");
}

/**
 * What JSON holds for a value that JSON has no form for. Its parts are left as they are, so this can
 * serve as the replacer of `JSON.stringify`.
 */
export function jsonForm(value: Value): Value {
  if (typeof value === "number") return Number.isFinite(value) ? value : String(value);
  if (typeof value === "bigint" || typeof value === "symbol") return String(value);
  if (value instanceof Date) return dateText(value);
  if (value instanceof Uint8Array) return hex(value);
  if (value instanceof Set) return [...value];
  if (!(value instanceof Map)) return value;
  return [...value.keys()].every((key) => typeof key === "string") ? Object.fromEntries(value) : [...value];
}

function dateText(date: Date): string {
  return date.toJSON() ?? "Invalid Date";
}

function braces(name: string, parts: readonly string[]): string {
  return (name && `${name} `) + (parts.length ? `{ ${parts.join(", ")} }` : "{}");
}
