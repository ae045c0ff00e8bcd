import { spawnSync } from "node:child_process";
import { format } from "node:util";
import { createRecord } from "@logweave/core";
import fc from "fast-check";
import { expect, it } from "vitest";

const formatMessage = (template, args) => createRecord({ template, args }).message;
const seeded = { seed: 20261220, numRuns: 2000 };

it("agrees with util.format on primitives", () => {
  const primitive = fc.oneof(
    fc.string(),
    fc.double(),
    fc.integer(),
    fc.boolean(),
    fc.constantFrom(null, undefined, -0, "12px", "0x1f", " 1.5e3 ", "", "-0", Symbol("s"), 12n, -5n),
  );
  const piece = fc.constantFrom("%s", "%d", "%i", "%f", "%j", "%%", " ", "text", "% d", "%y");
  const call = fc.tuple(fc.array(piece, { minLength: 1 }), fc.array(primitive, { maxLength: 6 }));
  fc.assert(
    fc.property(call, ([pieces, args]) => {
      const template = pieces.join("");
      // util.format throws for this one.
      fc.pre(!(template.includes("%j") && args.some((arg) => typeof arg === "bigint")));
      expect(formatMessage(template, args)).toBe(format(template, ...args));
    }),
    seeded,
  );
});

const printf = (args) =>
  spawnSync("printf", args, { encoding: "utf8", env: { ...process.env, LC_ALL: "C" } }).stdout;

/** The exact value of a double, which a decimal would not give to a printf that reads long doubles. */
function hexFloat(number) {
  const bits = new BigUint64Array(new Float64Array([number]).buffer)[0];
  const exponent = Number((bits >> 52n) & 0x7ffn);
  const fraction = (bits & (2n ** 52n - 1n)).toString(16).padStart(13, "0");
  return `${bits >> 63n ? "-" : ""}0x${exponent ? 1 : 0}.${fraction}p${Math.max(exponent, 1) - 1023}`;
}

it.skipIf(!printf(["--version"])?.includes("GNU"))("agrees with C's printf", () => {
  const width = fc.constantFrom("", "1", "8", "20");
  const precision = fc.constantFrom("", ".", ".0", ".1", ".2", ".5", ".17");
  const specifier = (flags, conversions, digits = precision) =>
    fc
      .tuple(fc.subarray([...flags]), width, digits, fc.constantFrom(...conversions))
      .map(([set, ...rest]) => `%${set.join("")}${rest.join("")}`);
  const real = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer({ min: -99_999, max: 99_999 }).map((eighths) => eighths / 8),
    fc.integer({ min: -99_999, max: 99_999 }).map((thousandths) => thousandths / 1000),
    fc.constantFrom(0, -0, 0.5, 2.5, 25, 250, 9.5, 99.5, 1e21, 0.0001, 0.00001),
  );
  const whole = fc.oneof(fc.maxSafeInteger(), fc.integer({ min: -3, max: 3 }));
  const cases = fc.sample(
    fc.oneof(
      fc.tuple(specifier("-+0", ["d", "i", "lld"]), whole),
      fc.tuple(specifier("-0", ["llu", "zu"]), whole),
      fc.tuple(specifier("-0#", ["lx", "llX"]), whole),
      fc.tuple(specifier("-+0#", ["e", "g"]), real),
      fc.tuple(specifier("-+0#", ["f", "lf"], precision.filter(Boolean)), real),
      fc.tuple(specifier("-", ["s"]), fc.stringMatching(/^[a-z ]*$/)),
    ),
    seeded,
  );
  const given = cases.map(([text, value]) => (/[efg]$/.test(text) ? hexFloat(value) : String(value)));
  const expected = printf([cases.map(([text]) => `${text}\n`).join(""), ...given]).split("\n");
  const label = (index, text) => `${cases[index].join(" of ")} is ${text}`;
  expect(cases.map(([text, value], index) => label(index, formatMessage(text, [value])))).toEqual(
    cases.map((_, index) => label(index, expected[index])),
  );
});

const bytes = new Uint8Array([0, 0x41, 0x5c, 0x0a, 0xff]);

it.each([
  ["%x %u %hx %llx", [-1, -1, -1, -1], "ffffffff 4294967295 ffff ffffffffffffffff"],
  ["%x %lld %d", [2n ** 70n, 5n, 5n], "400000000000000000 5 5n"],
  ["%c%c%c|%3c", [72, 0x1f600, "i", 65], "H😀i|  A"],
  ["%*d|%*d|%.*s", [4, 1, -4, 2, 2, "abc"], "   1|2   |ab"],
  ["%*d", [4], "%*d 4"],
  ["%.2P %.3P %P %.0P %+08.1P", [12345, -5, 7, 7, 25n], "123.45 -0.005 0.07 7 +00002.5"],
  ["%N", [1797745740972000123n], "2026-12-20T05:49:00.972000123Z"],
  ["%N %N", [-1, 10n ** 30n], "1969-12-31T23:59:59.999999999Z 1000000000000000000000000000000n"],
  ["%_x %_X %.2_x %_x", [bytes, bytes, bytes, "é"], "00415c0aff 00415C0AFF 0041 c3a9"],
  ["%B", [bytes], "\\x00A\\\\\\n\\xff"],
  ["%q %q", ['a"\n\x1b\u202e', 5], '"a\\"\\n\\u001b\\u202e" "5"'],
  ["%o %O %s", ["a", { b: "c" }, [1n]], '"a" { b: "c" } [1n]'],
  [
    "%j %j",
    [{ a: [1n, Number.NaN], m: new Map([["k", new Set([bytes])]]) }, 1n],
    '{"a":["1","NaN"],"m":{"k":["00415c0aff"]}} 1',
  ],
  ["%d %x %e", [{ a: 1 }, "text", "text"], "{ a: 1 } text text"],
  ["%05d %05s %08f", [Number.NaN, "a", Number.NEGATIVE_INFINITY], "  NaN     a -Infinity"],
  ["100% sure, % d", [1], "100% sure, % d 1"],
  ["%", [1], "% 1"],
])("%s", (template, args, expected) => {
  expect(formatMessage(template, args)).toBe(expected);
});

it("caps absurd widths and precisions", () => {
  expect(formatMessage("%999999999999d", [1])).toHaveLength(1024);
  expect(formatMessage("%*s", [Number.POSITIVE_INFINITY, "a"])).toHaveLength(1024);
  expect(formatMessage("%.999999f", [1])).toHaveLength(102);
});

it("formats any template with any primitives", () => {
  const template = fc
    .array(fc.constantFrom(..."%%%%-+0#*.19_lhzsdifjoOuxXegcPNBq"))
    .map((parts) => parts.join(""));
  const value = fc.oneof(fc.double(), fc.bigInt(), fc.string(), fc.constantFrom(null, Symbol(), 5e-324));
  fc.assert(
    fc.property(template, fc.array(value), (text, args) => typeof formatMessage(text, args) === "string"),
    { ...seeded, numRuns: 10_000 },
  );
});

it("does not cut a character in half", () => {
  expect(formatMessage("%.2s|%.3s|%.0s|%.1q", ["a😀", "a😀", "😀", "😀"])).toBe('a|a😀||""');
});
