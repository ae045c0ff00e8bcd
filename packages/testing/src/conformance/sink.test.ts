import type { LogRecord, Sink } from "@logweave/core";
import { assertConforms, type SinkUnderTest, sinkConformance } from "@logweave/testing";
import { afterEach, describe, expect, test, vi } from "vitest";
import { brokenRules } from "../../test/broken-rules.ts";

interface Parts {
  queue: string[];
  arrived: string[];
  sound: Required<Pick<Sink, "write" | "flush" | "close">>;
}

const line = (record: LogRecord) => JSON.stringify(record.message);

/** A sound batching sink, with some methods replaced. */
function batching(change: (parts: Parts) => Partial<Sink> = () => ({})): () => SinkUnderTest {
  return () => {
    const queue: string[] = [];
    const arrived: string[] = [];
    const flush = async () => {
      const batch = queue.splice(0);
      await Promise.resolve();
      arrived.push(...batch);
    };
    const sound = { write: (record: LogRecord) => void queue.push(line(record)), flush, close: flush };
    return { sink: { ...sound, ...change({ queue, arrived, sound }) }, read: () => arrived.join("\n") };
  };
}

afterEach(() => void vi.useRealTimers());

describe("a sound sink", () => {
  for (const { name, run } of sinkConformance(batching())) test(name, run);

  test("needs nothing but write, and may hand back records", () =>
    assertConforms(
      sinkConformance(() => {
        const kept: LogRecord[] = [];
        return { sink: { write: (record) => void kept.push(record) }, read: () => kept };
      }),
    ));

  test("passes under fake timers", () => {
    vi.useFakeTimers();
    return assertConforms(sinkConformance(batching()));
  });
});

const BROKEN: [fault: string, rule: string, says: RegExp, change: (parts: Parts) => Partial<Sink>][] = [
  [
    "lets errors jump the queue",
    "order",
    /Found record 119 in the place of record 1\./,
    ({ queue }) => ({ write: (r) => void queue[r.levelInfo.name === "error" ? "unshift" : "push"](line(r)) }),
  ],
  [
    "knows only the built-in levels",
    "every level",
    /Missing: the record with a custom level/,
    ({ sound }) => ({
      write: (r) => (r.levelInfo.name === r.levelInfo.severity ? sound.write(r) : undefined),
    }),
  ],
  [
    "gives fields to JSON.stringify",
    "awkward values",
    /Given the record with a bigint, write\(\) threw TypeError/,
    ({ queue }) => ({ write: (r) => void queue.push(JSON.stringify([r.message, r.fields])) }),
  ],
  [
    "rejects for a symbol",
    "awkward values",
    /Given the record with a symbol, write\(\) rejected/,
    ({ sound }) => ({
      async write(r) {
        if (typeof r.args[1] === "symbol") throw new TypeError("no symbols");
        sound.write(r);
      },
    }),
  ],
  [
    "renders a statement's later arguments only once",
    "values changed after the call",
    /shown as stateOne, stateOne, stateOne/,
    ({ sound }) => {
      const seen = new Map<string, LogRecord["args"]>();
      return {
        write(r) {
          if (!seen.has(r.template)) seen.set(r.template, r.args.slice(1));
          sound.write(r.with({ args: [r.args[0], ...(seen.get(r.template) ?? [])] }));
        },
      };
    },
  ],
  [
    "redacts in place",
    "record left unchanged",
    /record\.entries was .*password/,
    ({ sound }) => ({
      write(r) {
        delete (r.fields.user as { password?: string } | undefined)?.password;
        sound.write(r);
      },
    }),
  ],
  [
    "writes messages raw",
    "text stays text",
    /has the line "FORGED/,
    ({ queue }) => ({ write: (r) => void queue.push(r.message) }),
  ],
  ["does nothing on flush", "flush", /Missing after flush\(\)/, () => ({ flush() {} })],
  [
    "skips a flush while another runs",
    "flush",
    /overlapped another: third batch/,
    ({ sound }) => {
      let running: Promise<void> | undefined;
      return { flush: () => (running ??= Promise.resolve(sound.flush()).then(() => (running = undefined))) };
    },
  ],
  ["drops its queue on close", "close", /Missing after close\(\)/, () => ({ close() {} })],
  [
    "throws when closed twice",
    "repeated close",
    /close\(\) failed with Error: closed already/,
    ({ sound }) => {
      let calls = 0;
      return { close: () => (calls++ ? Promise.reject(new Error("closed already")) : sound.close()) };
    },
  ],
  [
    "hangs when closed twice",
    "repeated close",
    /close\(\) did not settle in 500 ms/,
    ({ sound }) => {
      let calls = 0;
      return { close: () => (calls++ ? new Promise(() => {}) : sound.close()) };
    },
  ],
  [
    "sends everything again when closed twice",
    "repeated close",
    /Arrived more than once/,
    ({ sound, arrived }) => {
      let calls = 0;
      return { close: () => (calls++ ? void arrived.push(...arrived) : sound.close()) };
    },
  ],
  [
    "drops its queue on reopen",
    "reopen",
    /Missing: earlier/,
    ({ queue }) => ({ reopen: () => queue.splice(0) }),
  ],
];

test.each(BROKEN)("a sink that %s breaks the rule %j and no other", async (_, rule, says, change) => {
  const broken = await brokenRules(sinkConformance(batching(change), { timeout: 500 }));
  expect(broken).toEqual({ [rule]: expect.stringMatching(says) });
  expect(broken[rule]).toContain(`The sink breaks the rule "${rule}"`);
});

test("assertConforms names every broken rule at once", async () => {
  const open = batching(({ queue }) => ({ write: (r) => void queue.push(r.message), close() {} }));
  await expect(assertConforms(sinkConformance(open))).rejects.toThrow(
    /^2 rules of 10 broken\.[\s\S]*"text stays text"[\s\S]*"close"/,
  );
});

test("a destination that lags passes only with the lag option", async () => {
  const open = () => {
    const { sink, read } = batching()();
    let reads = 0;
    return { sink, read: () => (reads++ % 2 ? read() : "") };
  };
  await assertConforms(sinkConformance(open, { lag: 1000 }));
  expect(await brokenRules(sinkConformance(open))).toHaveProperty("flush");
});

test("every sink is closed and cleaned up, also after a failure", async () => {
  const calls: string[] = [];
  const [first] = sinkConformance(() => ({
    sink: { write: () => JSON.parse("{"), close: () => void calls.push("close") },
    read: () => "",
    cleanUp: () => calls.push("cleanUp"),
  }));
  await expect(first?.run()).rejects.toMatchObject({ rule: "order", cause: expect.any(SyntaxError) });
  expect(calls).toEqual(["close", "cleanUp"]);
});

test("a mistake in the harness is named", async () => {
  const sink = { write() {} };
  expect(() => sinkConformance(sink as never)).toThrow("takes a function");
  await expect(sinkConformance(() => sink as never)[0]?.run()).rejects.toThrow("must return { sink, read }");
  const bytes = sinkConformance(() => ({ sink, read: () => Buffer.from("x") as never }));
  await expect(bytes[0]?.run()).rejects.toThrow("Decode bytes first");
});
