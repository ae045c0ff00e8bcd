import { builtInKind, classNameOf, describeThrown, isError } from "./kinds.ts";
import { computationOf } from "./lazy.ts";
import type { Limits } from "./limits.ts";
import { REDACTED, type Redactor, type Trail } from "./redact.ts";
import { rendererOf } from "./renderers.ts";
import { type Entries, hasKey, tagOf, type Value, valueObject } from "./value.ts";

/** A string this short is never cut, so that keys and ids survive beside a huge value. */
const SHORT = 256;
const COST_OF_A_VALUE = 8;

export const cut = (what: string): string => `[Cut: ${what}]`;
export const unreadable = (thrown: unknown): string => `[Unreadable: ${describeThrown(thrown)}]`;

/**
 * Copies the values of one record. All of the application's code that logging can run (getters, proxies,
 * `toJSON`, renderers, `lazy`) runs here, before any sink is involved. No method throws: a value that
 * cannot be read becomes a note that says why.
 */
export class ValueReader {
  /** Set when a `lazy` value was left in place. */
  keptLazy = false;
  private room: number;
  private refill: number;
  private ancestors: object[] | undefined = undefined;
  private readonly trail: (string | number)[] | undefined;

  /** With `keepLazy`, the copy is for later use, and has to be read again before it goes into a record. */
  constructor(
    readonly limits: Limits,
    private readonly redactor: Redactor | undefined,
    readonly keepLazy: boolean,
  ) {
    this.room = limits.size;
    this.refill = limits.size >> 3;
    this.trail = redactor && [];
  }

  read(value: unknown): Value {
    if (this.room <= 0 && !this.ancestors?.length) this.makeRoom();
    this.room -= COST_OF_A_VALUE;
    if (typeof value === "string") return this.text(value);
    if (typeof value !== "object" && typeof value !== "function") return value as Value;
    return value === null ? null : this.nested(value);
  }

  /** The own, enumerable properties of `object`. */
  fields(object: object): Value[] {
    const entries: Value[] = [];
    const most = this.limits.items * 2;
    try {
      for (const key in object) {
        // biome-ignore lint/suspicious/noPrototypeBuiltins: inside `for…in`, V8 removes this form and no other
        if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
        if (entries.length === most || (this.room <= 0 && this.ancestors?.length)) {
          entries.push("…", cut("more keys"));
          break;
        }
        let value: unknown;
        try {
          // Read here and not in `entry`: inside `for…in`, V8 finds the property by its position.
          value = (object as Record<string, unknown>)[key];
        } catch (thrown) {
          value = unreadable(thrown);
        }
        // Most values are their own copies. Seeing that here saves three calls for each.
        const room = this.room - key.length - sizeOfPrimitive(value);
        if (room > 0 && !this.redactor?.(key, this.trail as Trail)) {
          this.room = room;
          entries.push(key, value as Value);
        } else {
          entries.push(this.text(key), this.entry(key, value));
        }
      }
    } catch (thrown) {
      entries.push("…", unreadable(thrown));
    }
    return entries;
  }

  /** Reads a copy again, to compute what is lazy in it and to hide what is redacted. */
  reread(entries: Entries): Entries {
    return entries.map((item, index) => (index & 1 ? this.entry(entries[index - 1] as string, item) : item));
  }

  /** The value that stands under `key`. */
  entry(key: string | number, value: unknown): Value {
    const { trail } = this;
    if (trail === undefined) return this.read(value);
    if (this.redactor?.(key, trail)) return REDACTED;
    trail.push(key);
    const copy = this.read(value);
    trail.pop();
    return copy;
  }

  text(text: string): string {
    this.room -= text.length;
    if (this.room >= 0 || text.length <= SHORT) return text;
    const kept = Math.max(text.length + this.room, SHORT);
    return text.slice(0, kept) + cut(`${text.length - kept} more characters`);
  }

  /** After one value has used up the record's room, the next gets a share, and each later one half of that. */
  private makeRoom(): void {
    this.room = this.refill;
    this.refill >>= 1;
  }

  private nested(object: object): Value {
    this.ancestors ??= [];
    const { ancestors } = this;
    if (ancestors.includes(object)) return "[Circular]";
    if (ancestors.length >= this.limits.depth) return cut("too deep");
    ancestors.push(object);
    try {
      return this.copy(object);
    } catch (thrown) {
      return unreadable(thrown);
    } finally {
      ancestors.pop();
    }
  }

  private copy(object: object): Value {
    const compute = computationOf(object);
    if (compute && !this.keepLazy) return this.read(compute());
    if (compute) {
      this.keptLazy = true;
      return object as Value;
    }
    const render = rendererOf(object);
    const rendered = render ? render(object) : object;
    if (rendered !== object) return this.read(rendered);

    if (typeof object === "function") return this.text(`[Function ${object.name || "anonymous"}]`);
    if (Array.isArray(object)) return this.list(object, object.length);
    const plain = object.constructor === Object;
    const builtIn = plain ? undefined : this.builtIn(object);
    if (builtIn !== undefined) return builtIn;

    const { toJSON } = object as { toJSON?: unknown };
    const json = typeof toJSON === "function" ? toJSON.call(object) : object;
    if (json !== object) return this.read(json);
    return valueObject(this.fields(object), plain ? tagOf(object) : classNameOf(object));
  }

  private builtIn(object: object): Value {
    if (isError(object)) return this.error(object as Error);
    const kind = builtInKind(object);
    const items = object as Set<unknown>;
    switch (kind) {
      case "Date":
        return new Date(Date.prototype.getTime.call(object));
      case "Set":
        return new Set(this.list(items, items.size));
      case "Map":
        return this.map(object as Map<unknown, unknown>);
      case "Headers":
      case "URLSearchParams":
        return valueObject(this.fields(groupByKey(object as Iterable<[string, string]>)), kind);
      case "URL":
        return this.text(String(object).replace(/^([^/]*\/\/[^/:@]*:)[^/@]*@/, `$1${REDACTED}@`));
      case "RegExp":
        return this.text(String(object));
      case "String":
      case "Number":
      case "Boolean":
      case "BigInt":
      case "Symbol":
        return this.read(object.valueOf());
      case "ArrayBuffer":
      case "SharedArrayBuffer":
        return this.bytes(new Uint8Array(object as ArrayBuffer));
    }
    if (!ArrayBuffer.isView(object)) return undefined;
    return kind === "Uint8Array" || kind === "DataView"
      ? this.bytes(new Uint8Array(object.buffer, object.byteOffset, object.byteLength))
      : this.list(items, (object as Int32Array).length);
  }

  private list(items: Iterable<unknown>, length: number): Value[] {
    const copy: Value[] = [];
    for (const item of items) {
      if (copy.length === this.limits.items || this.room <= 0) {
        copy.push(cut(`${length - copy.length} more items`));
        break;
      }
      copy.push(this.entry(copy.length, item));
    }
    return copy;
  }

  private map(map: Map<unknown, unknown>): Value {
    const copy = new Map<Value, Value>();
    for (const [key, value] of map) {
      if (copy.size === this.limits.items || this.room <= 0) {
        return copy.set("…", cut(`${map.size - copy.size} more items`));
      }
      copy.set(this.read(key), this.entry(typeof key === "string" ? key : copy.size, value));
    }
    return copy;
  }

  private bytes(bytes: Uint8Array): Value {
    const kept = Math.max(this.room, SHORT);
    this.room -= bytes.length;
    return bytes.length > kept
      ? [bytes.slice(0, kept), cut(`${bytes.length - kept} more bytes`)]
      : bytes.slice();
  }

  private error(error: Error): Value {
    const className = classNameOf(error);
    // These two classes say less than the name that their errors are given.
    const named = className === "" || className === "Error" || className === "DOMException";
    const type = named ? this.property(error, "name") : className;
    const entries: Value[] = ["type", type];
    const keys = ["message", "stack", ...Object.getOwnPropertyNames(error), "code", "cause"];
    for (const key of keys.slice(0, this.limits.items + 4)) {
      // Some errors have a `type` of their own, which must not hide their class.
      const name = key === "type" ? "_type" : key;
      if (hasKey(entries, name)) continue;
      const value = this.property(error, key);
      if (value !== undefined && !(key === "name" && value === type)) entries.push(name, value);
    }
    if (keys.length > this.limits.items + 4) entries.push("…", cut("more keys"));
    return valueObject(entries, true);
  }

  private property(object: object, key: string): Value {
    try {
      return this.entry(key, (object as Record<string, unknown>)[key]);
    } catch (thrown) {
      return unreadable(thrown);
    }
  }
}

/** Anything else is too large for any record. */
function sizeOfPrimitive(value: unknown): number {
  if (typeof value === "string") return value.length + COST_OF_A_VALUE;
  return typeof value === "object" || typeof value === "function" ? 1 << 28 : COST_OF_A_VALUE;
}

function groupByKey(pairs: Iterable<[string, string]>): object {
  const grouped: Record<string, string | string[]> = Object.create(null);
  for (const [key, value] of pairs)
    grouped[key] = key in grouped ? [grouped[key] ?? [], value].flat() : value;
  return grouped;
}
