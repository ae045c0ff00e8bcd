import { hostname } from "node:os";
import { createRecord, defineLevel, emit, getLogger, Level, setThread, withContext } from "@logweave/core";
import { jsonEncoder } from "@logweave/format";
import fc from "fast-check";
import { expect, it } from "vitest";
import { encoded, log } from "../../test/encode.ts";

const json = (call) => encoded(jsonEncoder(), call);
const parsed = (call) =>
  json(call)
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
const seeded = { seed: 20261220, numRuns: 500 };

it("writes the line of the design", () => {
  expect(json(() => log.info({ user: "ann" }, "added %d of %s", 2, "tea"))).toBe(
    `{"level":30,"time":1772960707012,"pid":${process.pid},"hostname":"${hostname()}","logger":"/shop/cart","user":"ann","msg":"added 2 of tea"}\n`,
  );
});

it("numbers levels as pino does, and names those that pino lacks", () => {
  const sql = defineLevel("sql", { severity: "debug" });
  const levels = [...Object.values(Level).slice(0, 7), sql, sql | Level.error, Level.info | Level.always];
  const lines = parsed(() => levels.map((level) => log.at(level, "m")));
  expect(lines.map(({ level, levelName = "" }) => level + levelName).join(" ")).toBe(
    "10 20 30 30notice 40 50 60 20sql 50sql 30",
  );
});

it("puts what is unusual under logMeta", () => {
  const lines = parsed(() => {
    log.from("a.ts:1").info("m");
    setThread({ name: "io", rate: 50 });
    log.scope("s", () =>
      log
        .for(new (class Cart {})())
        .from("a.ts:2")
        .info("m"),
    );
    emit({ origin: { threadId: 3 } });
  });
  expect([lines[0].logMeta, lines[2].logMeta, lines[4].logMeta]).toEqual([
    { source: "a.ts:1" },
    {
      source: "a.ts:2",
      threadName: "io",
      threadRate: 50,
      className: "Cart",
      objectId: expect.any(Number),
      depth: 1,
    },
    { threadId: 3 },
  ]);
});

it("never writes a key twice", () => {
  const fields = {
    msg: 1,
    _msg: 2,
    level: 3,
    time: 4,
    pid: 5,
    hostname: 6,
    logger: 7,
    logMeta: 8,
    levelName: 9,
    a: 10,
  };
  const line = json(() => withContext({ a: 0, msg: 0 }, () => log.with({ a: 0 }).notice(fields, "m")));
  const keys = line.match(/"\w+":/g);
  expect(new Set(keys).size).toBe(keys.length);
  expect(JSON.parse(line)).toMatchObject({
    msg: "m",
    __msg: 1,
    _msg: 2,
    _level: 3,
    _logMeta: 8,
    _levelName: 9,
    a: 10,
    level: 30,
  });
});

it("gives a form to the values that JSON lacks", () => {
  const error = Object.assign(new TypeError("boom", { cause: 1n }), { code: "E" });
  const [line] = parsed(() =>
    log.info({
      numbers: [Number.NaN, -1 / 0, 2n ** 64n, -0],
      others: [
        Symbol("s"),
        undefined,
        new Date(0),
        new Date(Number.NaN),
        Buffer.from("hi"),
        {},
        { gone: undefined },
      ],
      maps: [new Map([["k", new Set([1])]]), new Map([[1, 2]]), new Map([["__proto__", 1]])],
      gone: undefined,
      error,
    }),
  );
  expect(line.numbers).toEqual(["NaN", "-Infinity", "18446744073709551616", 0]);
  expect(line.others).toEqual([
    "Symbol(s)",
    null,
    "1970-01-01T00:00:00.000Z",
    "Invalid Date",
    "6869",
    {},
    {},
  ]);
  expect(JSON.stringify(line.maps)).toBe('[{"k":[1]},[[1,2]],{"__proto__":1}]');
  expect(line).not.toHaveProperty("gone");
  expect(line.error).toEqual({
    type: "TypeError",
    message: "boom",
    stack: error.stack,
    cause: "1",
    code: "E",
  });
});

it("writes any JSON value as JSON.stringify would", () => {
  const number = fc.oneof(
    fc.integer(),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer().map((n) => n / 100),
    fc.nat().map((n) => n / 1000),
  );
  fc.assert(
    fc.property(fc.jsonValue({ maxDepth: 4 }), fc.array(number), (value, numbers) => {
      expect(json(() => log.info({ value, numbers }))).toContain(
        JSON.stringify({ value, numbers }).slice(1, -1),
      );
    }),
    seeded,
  );
});

it("keeps any text as text, in one line that cannot drive a terminal", () => {
  const unit = fc.oneof(
    fc.constantFrom(...'"\\\n\r\x1b\x7f\x9b\u2028\u202e%sé😀', "\ud800", "\udc00"),
    fc.string({ unit: "binary", maxLength: 1 }),
  );
  const text = fc.string({ unit, size: "medium" });
  fc.assert(
    fc.property(text, text, (first, second) => {
      const logger = getLogger(`/x${first}x`);
      const written = json(() => {
        for (let repeat = 0; repeat < 3; repeat++) logger.info({ [`k${first}`]: second }, first);
        logger.info("<%s>", second);
      });
      expect(written.replace(/\n/g, "")).not.toMatch(/[\p{Cc}\u2028-\u202e]/u);
      const lines = written
        .trimEnd()
        .split("\n")
        .map((line) => JSON.parse(line));
      const expected = { logger: logger.path, [`k${first}`]: second, msg: first };
      expect(lines).toMatchObject([expected, expected, expected, { msg: `<${second}>` }]);
    }),
    seeded,
  );
});

it("writes the message that the record gives, for any template", () => {
  const piece = fc.constantFrom("%s", "%d", "%5.1f", "%*d", "%j", "%%", '"', "\n", "é", " ");
  const value = fc.oneof(fc.string(), fc.double(), fc.nat(), fc.constantFrom(-0, 0, null, 1n));
  fc.assert(
    fc.property(fc.array(piece), fc.array(value), (pieces, args) => {
      const template = pieces.join("");
      expect(parsed(() => log.info(template, ...args))[0].msg).toBe(createRecord({ template, args }).message);
    }),
    seeded,
  );
});

it("writes fields that repeat, and stop repeating, as it would the first time", () => {
  const run = fc.tuple(
    fc.tuple(fc.constantFrom("a", "é", 'q"', undefined), fc.constantFrom(0, 1, null), fc.boolean()),
    fc.nat(400),
  );
  fc.assert(
    fc.property(fc.array(run, { minLength: 1, maxLength: 8 }), (runs) => {
      const all = runs.flatMap(([[a, b, c], count]) =>
        Array.from({ length: count + 1 }, (_, n) => ({ a, b, c: c && n })),
      );
      const lines = parsed(() => all.map((fields) => log.info(fields, "m")));
      expect(lines.map(({ a, b, c }) => ({ a, b, c }))).toEqual(all);
    }),
    { ...seeded, numRuns: 100 },
  );
});

it("writes times at and before the epoch", () => {
  expect(
    parsed(() => [0, 999, 1000, 1e6, -1].map((time) => emit({ time }))).map((line) => line.time),
  ).toEqual([0, 0, 1, 1000, -1]);
});

it("refuses options, since it has none", () => {
  expect(() => jsonEncoder({ messageKey: "message" })).toThrow("Unknown option messageKey");
});
