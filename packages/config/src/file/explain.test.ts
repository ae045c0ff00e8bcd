import { explainPath, parseDebugFile } from "@logweave/config";
import { configure, getLogger, Level, shutdown } from "@logweave/core";
import { SEVERITIES } from "@logweave/levels";
import fc from "fast-check";
import { afterEach, expect, test } from "vitest";

afterEach(() => shutdown());

const FILE = parseDebugFile(`% level=warn
/db        info
/db/pool   +trace
/db/*      error
Cart       off
[audit]
/billing   all
`);

function lines(path: string, className?: string) {
  return explainPath(FILE, path, className).map(({ channel, receives, rules, level, overruled }) => ({
    channel,
    receives,
    rules: rules.map(({ line }) => line),
    level: level?.line,
    overruled: overruled.map(({ line }) => line),
  }));
}

test("names the lines that decide and those that lose", () => {
  expect(lines("db/pool/")).toEqual([
    { channel: "main", receives: true, rules: [3, 4], level: undefined, overruled: [2] },
    { channel: "audit", receives: false, rules: [], level: 0, overruled: [] },
  ]);
  expect(lines("/db", "Cart")[0]).toMatchObject({ rules: [5], overruled: [2] });
  expect(lines("/billing")).toMatchObject([
    { rules: [], level: 1 },
    { receives: true, rules: [7] },
  ]);
});

test("gives the mask that a running logger has", () => {
  class Cart {}
  const pattern = fc.constantFrom("/", "/a", "/a/b", "/a/*", "/*/b", "~b$", "~^/a", "Cart", "% level=");
  const expression = fc.constantFrom("debug", "error", "off", "+trace", "-warn", "warn,+debug");
  const line = fc.tuple(pattern, expression).map((words) => words.join(" "));
  const path = fc.constantFrom("/", "/a", "/a/b", "/a/b/c", "/c/b", "/Cart");
  fc.assert(
    fc.property(fc.array(line), path, fc.boolean(), (text, at, classed) => {
      const parsed = parseDebugFile(text.join("\n"));
      expect(parsed.diagnostics).toEqual([]);
      configure({}, { file: parsed.channels });
      const log = classed ? getLogger(at).for(new Cart()) : getLogger(at);
      const running = SEVERITIES.reduce(
        (mask, name) => mask | (log.enabled(Level[name]) ? Level[name] : 0),
        0,
      );
      expect(explainPath(parsed, at, classed ? "Cart" : undefined)[0]?.mask).toBe(running);
    }),
    { seed: 3, numRuns: 1000 },
  );
});
