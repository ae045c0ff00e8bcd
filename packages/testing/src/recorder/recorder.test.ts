import { setTimeout as sleep } from "node:timers/promises";
import { configure, defineLevel, getLogger, Level, shutdown, withContext } from "@logweave/core";
import { createRecorder, type Match } from "@logweave/testing";
import { afterEach, describe, expect, test, vi } from "vitest";

const log = getLogger("/shop/cart");

afterEach(async () => {
  vi.useRealTimers();
  await shutdown();
});

describe("capture", () => {
  test("records every level with nothing configured, and returns the task's result", () => {
    const { capture, assertLogged } = createRecorder();
    const result = capture(() => {
      log.trace("added %d", 2);
      return 7;
    });
    expect(result).toBe(7);
    expect(assertLogged("added 2").args).toEqual([2]);
  });

  test("keeps records from the configured sinks, and gives them back afterwards", async () => {
    const [configured, logs] = [createRecorder(), createRecorder()];
    configure({ sinks: [configured] });
    const failing = logs.capture(async () => {
      await sleep(1);
      log.info("inside");
      throw new Error("failed");
    });
    log.info("beside");
    await expect(failing).rejects.toThrow("failed");
    log.debug("off again");
    expect([logs.messages, configured.messages]).toEqual([["inside"], ["beside"]]);
  });

  test("keeps concurrent tasks and their levels apart", async () => {
    const recorders = [createRecorder(), createRecorder({ level: "info" }), createRecorder()];
    await Promise.all(
      recorders.map((logs, task) =>
        logs.capture(async () => {
          for (const step of [1, 2]) {
            await sleep(1);
            log.at(step === 1 ? Level.debug : Level.info, "%d.%d", task, step);
          }
        }),
      ),
    );
    expect(recorders.map((logs) => logs.messages)).toEqual([["0.1", "0.2"], ["1.2"], ["2.1", "2.2"]]);
  });

  test("can leave the configured rules and redaction in force", () => {
    configure({ level: "warn", rules: { "/db": "debug" }, redact: ["password"] });
    const logs = createRecorder({ level: false });
    logs.capture(() => {
      log.info("off");
      withContext({ request: 1 }, () => getLogger("/db").debug("on", { password: "secret" }));
    });
    expect(String(logs)).toMatch(/^DEBUG \/db on request=1 password="\[redacted\]"$/i);
  });

  test("takes records for other channels, open or not, and keeps them from those channels' sinks", () => {
    const [audit, logs] = [createRecorder(), createRecorder()];
    configure({ channels: { audit: { sinks: [audit] } }, onError() {} });
    logs.capture(() => {
      log.to("audit").info("refunded");
      log.to("billing").debug("charged");
    });
    log.to("audit").info("outside");
    expect(String(logs)).toBe("[audit] INFO /shop/cart refunded\n[billing] DEBUG /shop/cart charged");
    expect(logs.assertLogged({ channel: "billing" }).message).toBe("charged");
    expect(audit.messages).toEqual(["outside"]);
  });

  test("works under fake timers", async () => {
    vi.useFakeTimers();
    const logs = createRecorder();
    await logs.capture(async () => {
      setTimeout(() => log.warn("an hour later"), 3_600_000);
      logs.assertNotLogged();
      await vi.advanceTimersByTimeAsync(3_600_000);
    });
    expect(logs.messages).toEqual(["an hour later"]);
    expect(vi.getTimerCount()).toBe(0);
    await expect(logs.waitFor("never", { timeout: 5 })).rejects.toThrow("came in 5 ms");
  });

  test("clear forgets, and leaves an earlier reading alone", () => {
    const logs = createRecorder();
    logs.capture(() => log.info("one"));
    const { records } = logs;
    logs.clear();
    expect([records.length, logs.records.length]).toEqual([1, 0]);
  });
});

describe("matching", () => {
  const slow = defineLevel("slow", { severity: "warn" });
  const err = new RangeError("no stock");
  const logs = createRecorder();
  logs.capture(() => {
    const user = { name: "ann", roles: ["a", "b"] };
    const odd = { at: new Date(5), bytes: Buffer.of(1), tags: new Set(["x"]), map: new Map([["k", 1n]]) };
    log.at(slow, "added %d of %s", 2, "tea", { user, total: 3, err, ...odd });
  });

  test.each<[Match]>([
    ["added 2 of tea"],
    [/of tea/g],
    [(record) => record.args.length === 2],
    [{ level: "SLOW", path: "shop/cart", channel: "main", template: "added %d of %s", args: [2, /^t/] }],
    [{ level: "warning" }],
    [{ level: slow }],
    [{ fields: { user: { roles: ["a", "b"] }, absent: undefined, toString: undefined } }],
    [{ fields: { total: expect.any(Number), user: { name: (name: string) => name.length === 3 } } }],
    [{ fields: { err } }],
    [{ fields: { err: { type: "RangeError", message: /stock/ } } }],
    [{ fields: { at: new Date(5), bytes: Buffer.of(1), tags: new Set(["x"]), map: new Map([["k", 1n]]) } }],
  ])("%o matches, every time", (match) => {
    expect([logs.filter(match).length, logs.filter(match).length]).toEqual([1, 1]);
  });

  test.each<[Match]>([
    ["added"],
    [{ level: "error" }],
    [{ level: slow | Level.always }],
    [{ path: "/shop" }],
    [{ channel: "audit" }],
    [{ args: [2] }],
    [{ fields: { total: "3" } }],
    [{ fields: { total: /3/ } }],
    [{ fields: { total: undefined } }],
    [{ fields: { total: {} } }],
    [{ fields: { user: { roles: ["a"] } } }],
    [{ fields: { err: new TypeError("no stock") } }],
    [{ fields: { at: new Date(6) } }],
    [{ fields: { bytes: Buffer.of(2) } }],
    [{ fields: { map: new Map([["k", 2n]]) } }],
  ])("%o does not match", (match) => {
    expect(logs.filter(match)).toEqual([]);
  });

  test("a mistaken match is an error, not an assertion that always passes", () => {
    expect(() => logs.assertNotLogged({ mesage: "x" } as never)).toThrow(/Unknown key "mesage".*message/);
    expect(() => logs.assertNotLogged({ user: "x" } as never)).toThrow('goes under "fields"');
    expect(() => logs.assertNotLogged({ level: "eror" })).toThrow(/Unknown level "eror".*error/);
    expect(() => logs.assertLogged(undefined as never)).toThrow("A match is");
    expect(() => logs.assertLogged("x", { times: 0 })).toThrow("use assertNotLogged");
    expect(() => createRecorder({ level: "loud" })).toThrow("unknown level");
    expect(() => logs.capture(Promise.resolve() as never)).toThrow("takes a function");
  });
});

describe("failures", () => {
  const logs = createRecorder();
  logs.capture(() => {
    log.info("added %d", 2);
    log.warn("payment failed", { order: 7, err: new Error("declined") });
  });

  function failureOf(assert: () => unknown): Error {
    try {
      assert();
    } catch (error) {
      return error as Error;
    }
    throw new Error("the assertion passed");
  }

  test("a missing record shows the nearest one, how it differs, and the rest", () => {
    const error = failureOf(() =>
      logs.assertLogged({ level: "error", message: /failed/, fields: { order: 8 } }),
    );
    expect(error.message.split("\n")).toEqual([
      'Expected a record matching { level: "error", message: /failed/, fields: { order: 8 } }, but found none.',
      "",
      "Nearest:",
      '  WARN /shop/cart payment failed order=7 err="Error: declined"',
      "    level is warn, expected error",
      "    fields.order is 7, expected 8",
      "",
      "Recorded:",
      "  INFO /shop/cart added 2",
      '  WARN /shop/cart payment failed order=7 err="Error: declined"',
    ]);
    expect(error.stack?.match(/^ +at .*/m)?.[0]).toContain("recorder.test.ts");
  });

  test("unwanted records and wrong counts are listed", () => {
    expect(failureOf(() => logs.assertNotLogged(/added/)).message).toBe(
      "Expected no record matching /added/, but found 1.\n\nMatching:\n  INFO /shop/cart added 2",
    );
    expect(() => logs.assertLogged({ path: "/shop/cart" }, { times: 1 })).toThrow(/1 record .*found 2/);
    expect(logs.assertLogged({ path: "/shop/cart" }, { times: 2 }).message).toBe("added 2");
  });

  test("an empty recorder says what it can see", () => {
    expect(() => createRecorder().assertLogged("x")).toThrow("Nothing was recorded");
  });

  test("a flood stays readable, and logged text cannot drive the terminal", () => {
    const flooded = createRecorder();
    flooded.capture(() => {
      for (let index = 0; index < 500; index++) log.info(`\x1b[2J${"x".repeat(5000)}`);
    });
    const { message } = failureOf(() => flooded.assertLogged("y"));
    expect(message).toContain("480 earlier records");
    expect(message).not.toContain("\x1b");
    expect(message.length).toBeLessThan(8000);
  });
});

describe("waitFor", () => {
  test("finds a past record or a future one", async () => {
    const logs = createRecorder();
    await logs.capture(async () => {
      log.info("past");
      setTimeout(() => log.info("future"), 1);
      expect((await logs.waitFor("past")).message).toBe("past");
      expect((await logs.waitFor(/fut/, { timeout: 30_000 })).message).toBe("future");
    });
  });

  test("says what came instead", async () => {
    const logs = createRecorder();
    const waiting = logs.waitFor("ready", { timeout: 5 });
    logs.capture(() => log.info("starting"));
    await expect(waiting).rejects.toThrow(/came in 5 ms[\s\S]*message is "starting", expected "ready"/);
  });

  test("rejects with what a predicate throws", async () => {
    const logs = createRecorder();
    const waiting = logs.waitFor(() => JSON.parse("{"));
    logs.capture(() => log.info("one"));
    await expect(waiting).rejects.toThrow(SyntaxError);
  });
});
