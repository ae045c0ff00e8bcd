import { type Probe, probe } from "./output.ts";

/** One record for each thing that is known to trip a sink or an encoder. */
export function awkwardProbes(): Probe[] {
  const asValues = Object.entries(awkwardValues()).map(([label, value]) =>
    probe(`the record with ${label}`, { template: "%o %s", args: [value, value], fields: { value } }),
  );
  const keys = ["", "__proto__", "constructor", "toJSON", "level", "time", "msg", 'a "b"=c]\\', "é\n"];
  return [
    ...asValues,
    probe("the record with odd keys", { fields: Object.fromEntries(keys.map((key) => [key, 1])) }),
    probe("the record with too few arguments", { template: "%d %s 100%" }),
    probe("the record with arguments left over", { args: [1, "two", null] }),
    probe("the record with an err that is no error", { fields: { err: null } }),
    probe("the record with an odd path", { path: "/a b/\"c\"]/'é'\\" }),
    probe("the record with every optional part", {
      source: "src/a b.ts:12",
      className: "Cart",
      objectId: 7,
      depth: 3,
      origin: { pid: 0, hostname: "", threadId: 2, threadName: "worker one", threadRate: 59.94 },
    }),
  ];
}

function awkwardValues(): Record<string, unknown> {
  const cycle: Record<string, unknown> = {};
  cycle.self = cycle;
  let deep: unknown = "bottom";
  for (let level = 0; level < 100; level++) deep = [deep];
  const error = new AggregateError([new RangeError("inner")], "two\nlines", { cause: new Error("cause") });
  return {
    "an empty string": "",
    "quotes and backslashes": "\"'`\\ %s \\",
    "control characters": "\0\b\t\r\n\x1b[31m\x7f\u2028",
    "text outside ASCII": "é 日本語 😀",
    "half of a surrogate pair": "\ud83d",
    "a string of 100,000 characters": "long ".repeat(20_000),
    null: null,
    undefined: undefined,
    "numbers that JSON lacks": [Number.NaN, Number.POSITIVE_INFINITY, -0, Number.MIN_VALUE],
    "a bigint": 2n ** 70n,
    "a symbol": Symbol("name"),
    "a date": new Date(0),
    "an invalid date": new Date(Number.NaN),
    bytes: Uint8Array.of(0, 10, 255),
    "a map": new Map<unknown, unknown>([[{ key: 1 }, 2n]]),
    "a set": new Set([1, undefined]),
    "a cycle": cycle,
    "deep nesting": deep,
    "an object that hides Object's methods": { toString: 1, valueOf: 2, hasOwnProperty: 3 },
    "an error with a cause and inner errors": error,
    "an error with no stack": Object.assign(new Error(), { stack: undefined }),
  };
}
