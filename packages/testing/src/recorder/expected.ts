import { isErrorValue, quote, renderValue, type Value } from "@logweave/core";

/** What `expect.any(Number)` and its kin are, in Vitest, Jest, Bun and Jasmine alike. */
interface AsymmetricMatcher {
  asymmetricMatch(value: unknown): boolean;
  toAsymmetricMatcher?(): string;
}

/** Unlike `instanceof`, this also knows the objects of a runner that gives each test file its own realm. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

function isMatcher(value: unknown): value is AsymmetricMatcher {
  return typeof (value as AsymmetricMatcher | undefined)?.asymmetricMatch === "function";
}

/** Whether a logged value is what a test expects. An object need only have the keys that are named. */
export function satisfies(actual: unknown, expected: unknown): boolean {
  if (isMatcher(expected)) return expected.asymmetricMatch(actual);
  if (typeof expected === "function") return Boolean(expected(actual));
  if (typeof expected !== "object" || expected === null) return Object.is(actual, expected);

  const kind = kindOf(expected);
  // `search` ignores `lastIndex`, so a global expression gives the same answer each time.
  if (kind === "RegExp") return typeof actual === "string" && actual.search(expected as RegExp) >= 0;
  if (kind === "URL") return actual === String(expected);
  if (kind === "Error" || kind === "DOMException") return isCopyOf(actual, expected as Error);
  if (kind !== kindOf(actual)) return ArrayBuffer.isView(expected) && sameItems(actual, expected);
  if (kind === "Date") return Object.is(Number(actual), Number(expected));
  if (Symbol.iterator in expected) return sameItems(actual, expected);
  return Object.entries(expected).every(([key, item]) => satisfies(ownValue(actual as object, key), item));
}

export function ownValue(object: object, key: string): Value {
  return Object.hasOwn(object, key) ? (object as Record<string, Value>)[key] : undefined;
}

function isCopyOf(actual: unknown, error: Error): boolean {
  if (!isErrorValue(actual) || actual.message !== error.message) return false;
  return actual.type === error.name || actual.type === error.constructor.name;
}

function sameItems(actual: unknown, expected: object): boolean {
  if (typeof actual !== "object" || actual === null || !(Symbol.iterator in actual)) return false;
  const have = [...(actual as Iterable<unknown>)];
  const want = Array.from(expected as Iterable<unknown>);
  return have.length === want.length && want.every((item, index) => satisfies(have[index], item));
}

/** An expectation, much as the test wrote it. */
export function describeExpected(expected: unknown, depth = 0): string {
  if (isMatcher(expected)) return expected.toAsymmetricMatcher?.() ?? String(expected);
  if (typeof expected === "function") return String(expected).replace(/\s+/g, " ");
  const kind = kindOf(expected);
  if (kind === "RegExp") return String(expected);
  if (kind === "Error" || kind === "DOMException" || kind === "URL") return quote(String(expected));
  if (kind !== "Array" && kind !== "Object") return renderValue(expected as Value);
  if (depth > 8) return "…";
  if (Array.isArray(expected))
    return `[${expected.map((item) => describeExpected(item, depth + 1)).join(", ")}]`;
  const properties = Object.entries(expected as object).map(
    ([key, item]) => `${key}: ${describeExpected(item, depth + 1)}`,
  );
  return properties.length > 0 ? `{ ${properties.join(", ")} }` : "{}";
}
