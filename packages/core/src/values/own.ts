import { describeThrown } from "./kinds.ts";
import type { Limits } from "./limits.ts";

/** The key under which an object says that some of its own are missing. */
export const MORE = "…";

export const cut = (what: string): string => `[Cut: ${what}]`;
export const unreadable = (thrown: unknown): string => `[Unreadable: ${describeThrown(thrown)}]`;

/** Keys and values in turn, of the own, enumerable properties. Getters run, but the values are not yet copied. */
export function ownEntries(object: object, limits: Limits): unknown[] {
  const entries: unknown[] = [];
  const most = limits.items * 2;
  try {
    for (const key in object) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: inside `for…in`, V8 removes this form and no other
      if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
      if (entries.length === most) {
        entries.push(MORE, cut("more keys"));
        break;
      }
      let value: unknown;
      try {
        value = (object as Record<string, unknown>)[key];
      } catch (thrown) {
        value = unreadable(thrown);
      }
      entries.push(key, value);
    }
  } catch (thrown) {
    entries.push(MORE, unreadable(thrown));
  }
  return entries;
}

/** More than any limit on a record's size. */
const TOO_LARGE = 1 << 28;

/** How many characters the strings have, if all of `values` are primitives, which are their own copies. */
export function sizeIfPrimitive(values: readonly unknown[]): number {
  let size = 0;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (typeof value === "string") size += value.length;
    else if ((typeof value === "object" && value !== null) || typeof value === "function") return TOO_LARGE;
  }
  return size;
}
