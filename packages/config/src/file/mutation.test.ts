import { readFileSync } from "node:fs";
import { type DebugFile, editDebugFile, explainPath, parseDebugFile } from "@logweave/config";
import { configure, shutdown } from "@logweave/core";
import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import { ENCODINGS } from "../../test/files.ts";

// A long round: MUTATION_RUNS=50000 MUTATION_SEED=7 pnpm vitest run packages/config/src/file/mutation
const round = {
  numRuns: Number(process.env.MUTATION_RUNS ?? 1500),
  seed: Number(process.env.MUTATION_SEED ?? 1),
};
const TIMEOUT = 60_000 + round.numRuns * 10;

const SAMPLES = ["complete", "classic"].map((name) =>
  readFileSync(new URL(`../../test/${name}.debug`, import.meta.url), "utf8"),
);

const piece = fc.oneof(
  fc.constantFrom(
    ..."%#\"'[]~*+-=,\\/(){} \t\n\r\0é\ufeff\u2028",
    "file=",
    "level=",
    "time=",
    "__proto__",
    "[main]\n",
  ),
  fc.string({ maxLength: 4 }),
);

/** Edits at random places. Each cuts some units out and puts others in. */
function mutations<T>(inserted: fc.Arbitrary<T[]>, most: number) {
  return fc
    .array(fc.tuple(fc.noBias(fc.nat()), fc.nat(6), inserted), { maxLength: most })
    .map((edits) => (units: T[]) => {
      for (const [place, cut, added] of edits) units.splice(place % (units.length + 1), cut, ...added);
      return units;
    });
}

const damagedFile = fc
  .record({
    sample: fc.constantFrom(...SAMPLES),
    retype: mutations(
      piece.map((text) => [...text]),
      8,
    ),
    encode: fc.constantFrom(...Object.values(ENCODINGS)),
    corrupt: mutations(fc.array(fc.noBias(fc.nat(255)), { maxLength: 4 }), 2),
  })
  .map(({ sample, retype, encode, corrupt }) =>
    Uint8Array.from(corrupt([...encode(retype([...sample]).join(""))])),
  );

const said = ({ rules }: DebugFile) =>
  rules.map(({ channel, pattern, expression }) => [channel, pattern, expression].join(" "));

afterEach(() => shutdown());

test("whatever is done to a file, core takes what is parsed, and a bad line adds nothing", {
  timeout: TIMEOUT,
}, () => {
  fc.assert(
    fc.property(damagedFile, (bytes) => {
      const parsed = parseDebugFile(bytes);
      configure({}, { file: parsed.channels });
      expect(explainPath(parsed, "/db/pool")[0]?.channel).toBe("main");
      const used = new Set([...parsed.rules, ...parsed.levels, ...parsed.outputs].map(({ line }) => line));
      for (const { severity, line, message } of parsed.diagnostics) {
        expect(message).not.toMatch(/^$|Cannot read prop|is not a function|is not iterable/);
        expect(severity === "error" && used.has(line)).toBe(false);
      }
    }),
    round,
  );
});

test("an edit to a damaged file changes that one rule, or is refused", { timeout: TIMEOUT }, () => {
  fc.assert(
    fc.property(
      damagedFile,
      fc.constantFrom("main", "audit"),
      fc.constantFrom("/db", "/new"),
      (bytes, channel, pattern) => {
        const before = parseDebugFile(bytes);
        const change = () => editDebugFile(bytes, { channel, pattern, expression: "fatal" });
        if (before.foreign) return void expect(change).toThrow(TypeError);
        const own = `${channel} ${pattern} `;
        const expected = [
          ...said(before).filter((rule) => !rule.startsWith(own) || / .* .* /.test(rule)),
          `${own}fatal`,
        ];
        expect(said(parseDebugFile(change())).sort()).toEqual(expected.sort());
      },
    ),
    round,
  );
});

test.each([...' "\\~*(,=#%[a+', "a ", "% a=", ", +"])("a megabyte of %j is got through", (unit) => {
  const filler = unit.repeat(1_000_000 / unit.length);
  for (const start of ["", "% prefix=", '% prefix="', "/a "]) {
    expect(parseDebugFile(`/first info\n${start}${filler}`).rules[0]?.pattern).toBe("/first");
  }
});
