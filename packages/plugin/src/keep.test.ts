import { configure, getLogger, Level } from "@logweave/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bundle, HEADER, messages, run } from "../test/project.ts";
import type { PluginOptions } from "./index.ts";

const LEVELS = ["trace", "debug", "info", "notice", "warn", "error", "fatal"] as const;

async function survivors(code: string, keep: PluginOptions["keep"]): Promise<string[]> {
  return messages(await run(await bundle({ "main.ts": HEADER + code }, { keep })));
}

describe("keep", () => {
  test.each([
    [undefined, "trace debug info notice warn error fatal always"],
    ["info", "info notice warn error fatal always"],
    ["WARNING,+trace", "trace warn error fatal always"],
    ["-debug", "trace info notice warn error fatal always"],
    ["off", "always"],
  ])("%s leaves %s", async (keep, kept) => {
    const code = [...LEVELS, "always"].map((level) => `log.${level}("${level}");`).join("");
    expect((await survivors(code, keep)).join(" ")).toBe(kept);
  });

  test("judges a mask as the logger does, and keeps what it cannot judge", async () => {
    const code = `import { defineLevel } from "logweave"; const sql = defineLevel("sql"), QUIET = Level.debug;
      let later; if (see(false)) later = Level.debug;
      log.at(QUIET, "constant"); log.at(2, "number"); log.at(Level.debug | sql, "part of debug");
      log.at(Level.debug | Level.stderr, "flagged");
      log.at(Level.debug | Level.error, "highest"); log.at(Level.debug | Level.always, "always");
      log.at(sql, "custom"); log.at(see(Level.debug), "unknown"); log.at(later, "unset");`;
    expect(await survivors(code, "info")).toEqual(["highest", "always", "custom", "unknown", "unset"]);
  });

  test("leaves every call that may be for a named channel", async () => {
    const code = `const audit = log.to("audit"); const either = see(true) ? audit : log;
      class A { log = log; f() { this.log.debug("subclass") } } class B extends A { log = audit }
      audit.debug("plain"); audit.child("a").with({}).for({}).debug("derived"); either.debug("either");
      new B().f(); if (audit.enabled(Level.debug)) audit.debug("tested");`;
    expect(await survivors(code, "off")).toEqual(["plain", "derived", "either", "subclass", "tested"]);
  });

  test("leaves scopes, and messages whose level can still change", async () => {
    const code = `see(log.scope("task", () => "result"));
      log.message(Level.debug).add("raised").addLevel(Level.warn).send();
      const held = log.message(Level.debug); held.add("held"); held.send(); log.message().add("whole").send();`;
    const outcome = await run(await bundle({ "main.ts": HEADER + code }, { keep: "warn" }));
    expect(outcome.seen).toEqual(["result"]);
    expect(messages(outcome)).toEqual(["enter task", expect.stringMatching(/^leave task/), "raised", "held"]);
  });
});

describe("a keep map", () => {
  test("works out paths from constants, and keeps everything where no rule matches", async () => {
    const code = `const DB = "db"; getLogger(\`/\${DB}/pool\`).info("template"); getLogger("/" + DB).info("sum");
      getLogger().child(DB).info("child"); getLogger("/dbx").trace("elsewhere");`;
    expect(await survivors(code, { "/db": "warn" })).toEqual(["elsewhere"]);
  });

  test("strips from an unknown path only what no rule keeps", async () => {
    const code = 'const any = getLogger(see("/x")); any.trace("trace"); any.debug("debug");';
    expect(await survivors(code, { "/": "info", "/db": "+debug" })).toEqual(["debug"]);
    expect(await survivors(code, { "/db": "info" })).toEqual(["trace", "debug"]);
  });

  test("keeps what a class rule could ask for after for(), and only then", async () => {
    const code = 'log.for({}).trace("trace"); log.for({}).debug("for"); log.debug("plain");';
    expect(await survivors(code, { "/": "info", Cart: "debug" })).toEqual(["for"]);
  });

  test("agrees with the same rules at run time", async () => {
    const paths = ["/", "/db", "/db/pool", "/dbx", "/net/a/retry", "/job/1", "/Cart"];
    const patterns = ["/", "*", "/db", "db/pool", "/net/*/retry", "/d*", "~^/job/\\d+$", "Cart"];
    const masks = fc.constantFrom("off", "all", "info", "warn,+trace", "+debug", "-info", "error");
    const calls = (logger: (path: string) => string) =>
      paths
        .flatMap((path) => LEVELS.map((level) => `${logger(path)}.${level}("${path} ${level}");`))
        .join("\n");

    const property = fc.asyncProperty(fc.dictionary(fc.constantFrom(...patterns), masks), async (rules) => {
      configure({ level: "all", rules: { ...rules } });
      const enabled = (object?: object) =>
        paths.flatMap((path) => {
          const logger = object ? getLogger(path).for(object) : getLogger(path);
          return LEVELS.filter((level) => logger.enabled(Level[level])).map((level) => `${path} ${level}`);
        });
      const [plain, inClass] = [enabled(), enabled(class Cart {})];
      expect(
        await survivors(
          calls((path) => `getLogger("${path}")`),
          rules,
        ),
      ).toEqual(plain);
      for (const vague of ['getLogger("PATH").for({})', 'getLogger(see("PATH")).for({})']) {
        const kept = await survivors(
          calls((path) => vague.replace("PATH", path)),
          rules,
        );
        expect(kept).toEqual(expect.arrayContaining([...plain, ...inClass]));
      }
    });
    await fc.assert(property, { seed: 5, numRuns: 25 });
  });
});
