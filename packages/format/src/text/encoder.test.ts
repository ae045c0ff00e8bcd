import { spawnSync } from "node:child_process";
import {
  applySource,
  configure,
  defineLevel,
  emit,
  getChannel,
  getLogger,
  setClock,
  setThread,
} from "@logweave/core";
import { textEncoder } from "@logweave/format";
import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { encoded, encodingSink, log, TIME } from "../../test/encode.ts";

const text = (layout, call) => encoded(textEncoder({ utc: true, ...layout }), call);
const bare = (call, layout = {}) => text({ time: false, level: false, path: false, ...layout }, call);
const withStack = (error, ...frames) =>
  Object.assign(error, { stack: [String(error), ...frames.map((frame) => `    at ${frame}`)].join("\n") });

afterEach(() => vi.unstubAllEnvs());

describe("the default layout", () => {
  it("has date, time, level, path, message and fields", () => {
    const fields = {
      user: "ann",
      note: "two words",
      empty: "",
      n: 1.5,
      zero: -0,
      none: undefined,
      list: [1, "a"],
      "a=b": true,
    };
    expect(text({}, () => log.info(fields, "added %d", 2))).toBe(
      '2026-03-08 09:05:07.012 INFO  /shop/cart added 2 user=ann note="two words" empty="" n=1.5 zero=-0 none=undefined list=[1, "a"] "a=b"=true\n',
    );
    expect(text({}, () => log.error({ a: 1 }))).toBe("2026-03-08 09:05:07.012 ERROR /shop/cart a=1\n");
  });

  it("indents an error's stack, properties, inner errors and cause", () => {
    const cause = withStack(
      Object.assign(new Error("refused", { cause: { port: 1 } }), { code: "ECONN" }),
      "connect",
    );
    const error = withStack(
      new AggregateError([withStack(new RangeError("first"), "one"), "second"], "all failed", { cause }),
      "pay",
    );
    expect(bare(() => log.error(error, "payment failed")).split("\n")).toEqual([
      'payment failed err="AggregateError: all failed"',
      "    AggregateError: all failed",
      "        at pay",
      "        errors[0]: RangeError: first",
      "            at one",
      '        errors[1]: "second"',
      "    caused by: Error: refused",
      "        at connect",
      "        code=ECONN",
      "    caused by: { port: 1 }",
      "",
    ]);
  });

  it("names an error's class above a stack that does not", () => {
    class PaymentError extends Error {}
    const lines = (error) =>
      bare(() => log.error(error, "m"))
        .split("\n")
        .slice(1, -1);
    expect(lines(withStack(new PaymentError("no"), "pay"))).toEqual([
      "    PaymentError: no",
      "        at pay",
    ]);
    expect(lines(Object.assign(new Error("no"), { stack: "pay@app.js:1:2" }))).toEqual([
      "    Error: no",
      "    pay@app.js:1:2",
    ]);
    expect(lines(Object.assign(new Error("no"), { stack: undefined }))).toEqual(["    Error: no"]);
  });

  it("repeats the prefix on each line of a message, and marks the continuation", () => {
    expect(text({ time: "%T" }, () => log.warn({ a: 1 }, "one\r\n%s\n", "two\n\tthree"))).toBe(
      "09:05:07 WARN  /shop/cart one\n09:05:07 WARN  /shop/cart | two\n09:05:07 WARN  /shop/cart | \tthree a=1\n",
    );
  });

  it("quotes a path or a symbol that could pass for a field", () => {
    expect(text({ time: false }, () => getLogger("/a b=c").info({ s: Symbol("d e=f") }, "m"))).toBe(
      'INFO  "/a b=c" m s="Symbol(d e=f)"\n',
    );
  });

  it("writes bound fields and errors in full, however often they repeat", () => {
    const error = withStack(new Error("no"), "pay");
    const lines = bare(() => {
      for (const zero of [0, -0]) {
        const bound = log.with({ id: "a b", zero, error });
        for (let count = 0; count < 400; count++) bound.info("m");
      }
    });
    const expected = (zero) =>
      `m id="a b" zero=${zero} error="Error: no"\n    Error: no\n        at pay\n`.repeat(400);
    expect(lines).toBe(expected("0") + expected("-0"));
  });

  it("shows nested values as %o does", () => {
    fc.assert(
      fc.property(
        fc.array(fc.anything({ withBigInt: true, withMap: true, withDate: true, maxDepth: 3 })),
        (value) => {
          const [message, field] = bare(() => [log.info("%o", value), log.info({ value }, "m")]).split("\n");
          expect(field).toBe(`m value=${message}`);
        },
      ),
      { seed: 20261220, numRuns: 300 },
    );
  });

  it("indents scopes", () => {
    expect(
      bare(() => log.scope("a", () => log.scope("b", () => log.info("deep"))))
        .split("\n")
        .slice(0, 3),
    ).toEqual(["enter a", "  enter b", "    deep"]);
  });
});

describe("options", () => {
  const call = () =>
    log
      .for(new (class Cart {})())
      .from("cart.ts:7")
      .warn("m");

  it.each([
    [{ path: false }, "2026-03-08 09:05:07.012 WARN  m"],
    [{ time: "" }, "WARN  /shop/cart m"],
    [{ time: false, level: false }, "/shop/cart m"],
    [{ time: false, brief: true }, "W /shop/cart           m"],
    [{ time: "%s.%6N" }, "1772960707.012345 WARN  /shop/cart m"],
    [{ time: "%L %f %N %1N %%N %Q" }, "012 012345 012345000 0 %N %Q WARN  /shop/cart m"],
    [{ time: false, prefix: "[api %H]" }, "[api 09] WARN  /shop/cart m"],
    [{ time: false, className: true }, "WARN  /shop/cart Cart m"],
    [{ time: false, thread: true, source: true }, "WARN  /shop/cart [main] (cart.ts:7) m"],
  ])("%j", (layout, expected) => {
    expect(text(layout, call)).toBe(`${expected}\n`);
  });

  it("shows an object's id, and keeps the end of a long path", () => {
    expect(bare(call, { className: true, object: true })).toMatch(/^Cart#\d+ m\n$/);
    expect(
      text({ time: false, brief: true }, () =>
        getLogger("/a/very/long/path/to/the/end").at(defineLevel("sql"), "m"),
      ),
    ).toBe("S ..ng/path/to/the/end m\n");
  });

  it("expands thread tokens in the prefix, and not in the message", () => {
    let time = TIME;
    setClock(() => time);
    time += 1_500_000;
    const written = bare(
      () => {
        log.info("%MTN");
        setThread({ name: "physics", rate: 59.9 });
        log.info("m");
        emit({ message: "m", origin: { threadId: 2 } });
      },
      { prefix: "%MGT %MTN@%MTZ" },
    );
    expect(written).toBe("1.500000 main@0 %MTN\n1.500000 physics@59.9 m\n1.500000 thread-2@0 m\n");
  });

  it("takes file and line from a stack trace when the build supplied none", () => {
    expect(bare(() => log.info("m"), { source: true })).toMatch(
      /^\(packages\/format\/src\/text\/encoder\.test\.ts:\d+\) m\n$/,
    );
  });

  it("splits long lines after the chosen separators", () => {
    expect(bare(() => log.info("a,bb,ccc;unbreakable,d"), { split: { width: 6, after: ",;" } })).toBe(
      "a,bb,\n| ccc;\n| unbreakable,\n| d\n",
    );
    expect(bare(() => log.info("one two three"), { split: { width: 8 } })).toBe("one two \n| three\n");
  });

  it("follow each channel, live", () => {
    const sink = encodingSink(textEncoder({ time: false, prefix: "own" }));
    configure({ sinks: [sink], channels: { audit: { sinks: [sink], layout: { level: false } } } });
    log.info("a");
    applySource("file", { main: { layout: { path: false } } });
    log.info("b");
    log.to("audit").info("c");
    getChannel().setLayout({ prefix: "new" });
    log.info("d");
    expect(sink.text()).toBe("own INFO  /shop/cart a\nown INFO  b\nown /shop/cart c\nnew INFO  d\n");
  });

  it("are checked", () => {
    expect(() => textEncoder({ colour: true })).toThrow(/colour; did you mean "color"/);
  });
});

it.each([
  [{}, {}, true, true],
  [{}, {}, false, false],
  [{}, { NO_COLOR: "1" }, true, false],
  [{}, { NO_COLOR: "" }, true, true],
  [{}, { TERM: "dumb" }, true, false],
  [{}, { FORCE_COLOR: "1" }, false, true],
  [{}, { FORCE_COLOR: "0" }, true, false],
  [{}, { FORCE_COLOR: "1" }, undefined, false],
  [{ color: true }, { NO_COLOR: "1" }, undefined, true],
  [{ color: false }, { FORCE_COLOR: "1" }, true, false],
])("colour with %j and %j, terminal %s: %s", (layout, environment, terminal, colored) => {
  for (const name of ["NO_COLOR", "FORCE_COLOR", "TERM"]) vi.stubEnv(name, environment[name]);
  const written = encoded(
    textEncoder({ time: "%Y", ...layout }),
    () => log.error({ a: 1 }, "m"),
    {},
    { terminal },
  );
  expect(written).toBe(
    colored
      ? "\x1b[2m2026\x1b[0m \x1b[31mERROR\x1b[0m \x1b[36m/shop/cart\x1b[0m m \x1b[2ma=\x1b[0m1\n"
      : "2026 ERROR /shop/cart m a=1\n",
  );
});

const date = (args, zone, input?) =>
  spawnSync("date", args, { encoding: "utf8", input, env: { ...process.env, LC_ALL: "C", TZ: zone } }).stdout;

// POSIX spellings of the zones, so that `date` needs no zone database.
it.skipIf(!date(["--version"], "UTC")?.includes("GNU")).each([
  ["UTC", "UTC0"],
  ["America/New_York", "EST5EDT,M3.2.0,M11.1.0"],
  ["Europe/Berlin", "CET-1CEST,M3.5.0,M10.5.0/3"],
  ["Asia/Kolkata", "IST-5:30"],
])("strftime agrees with date in %s", (zone, posix) => {
  vi.stubEnv("TZ", zone);
  const format = `${[..."aAbBcCdDeFgGhHIjklmMpPqrRsStTuUVwWxXyYzZ%"].map((letter) => `%${letter}`).join("|")}|%:z|%-d|%_m|%0e|%^b|%3N|%N`;
  const newYears = [2020, 2021, 2023, 2024, 2027].flatMap((year) =>
    [-2, -1, 0, 1, 3].map((day) => Date.UTC(year, 0, 1 + day, 12) / 1000),
  );
  const seconds = [
    ...newYears,
    1772953199,
    1772953200,
    ...fc.sample(fc.integer({ min: 1.2e9, max: 2.1e9 }), { seed: 1, numRuns: 60 }),
  ];
  const written = bare(() => seconds.map((second) => emit({ time: second * 1e6 + 7890 })), {
    time: format,
    utc: false,
  });
  expect(written).toBe(
    date(["-f", "-", `+${format}`], posix, seconds.map((second) => `@${second}.007890\n`).join("")),
  );
});

it("lets no logged text start a line of its own or drive a terminal", () => {
  const unit = fc.constantFrom(...'\n\r\x1b\x00\x07\x7f\x85\x9b\u2028\u2029\u202e\u2066 ="%sé', "\r\n");
  fc.assert(
    fc.property(fc.string({ unit }), (evil) => {
      const error = Object.assign(new Error(evil, { cause: evil }), {
        [evil]: evil,
        name: evil,
        stack: evil,
      });
      const instance = new (Object.defineProperty(class {}, "name", { value: evil }))();
      const written = text({ prefix: "HEAD %MTN", className: true, source: true, thread: true }, () => {
        setThread({ name: evil });
        const logger = getLogger(evil).for(instance).from(evil);
        for (let repeat = 0; repeat < 3; repeat++)
          logger.info({ [evil]: evil, a: [Symbol(evil), { [evil]: instance }] }, evil);
        logger.error(error, `${evil} %s %j %c %B`, evil, evil, 0x1b, evil, Symbol(evil));
        emit({ levelInfo: { name: evil, label: evil, severity: "info" } });
      });
      const lines = written.slice(0, -1).split("\n");
      for (const line of lines) expect(line).toMatch(/^(HEAD | {4})[^\p{Cc}\u2028-\u202e\u2066-\u2069]*$/u);
      expect(lines.filter((line) => line.startsWith("HEAD") && !line.includes(" | "))).toHaveLength(5);
    }),
    { seed: 20261220, numRuns: 300 },
  );
});
