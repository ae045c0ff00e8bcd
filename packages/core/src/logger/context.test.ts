import { defineLevel, getLogger, Level, setClock, withContext, withLevel, withSink } from "@logweave/core";
import { describe, expect, it } from "vitest";
import { log, memorySink, runModule, start, tick } from "../../test/harness.ts";

const depths = (sink) => sink.records.map((record) => `${record.message}:${record.depth}`);

describe("scopes", () => {
  it("nest in one block, and an exception unwinds them", () => {
    const sink = start();
    expect(() => {
      using _outer = log.scope("outer");
      log.info("a");
      using _inner = log.scope("inner");
      log.info("b");
      throw new Error("stop");
    }).toThrow("stop");
    log.info("c");
    expect(depths(sink)).toEqual(["a:1", "b:2", "c:0"]);
  });

  it("log entry and exit at debug, with the duration", async () => {
    let time = 0;
    setClock(() => time);
    const sink = start({ level: "debug" });
    const result = await log.scope("load", async () => {
      await tick();
      const scope = log.scope("parse");
      time += 1500;
      scope.end();
      scope.end();
      return 7;
    });
    expect(result).toBe(7);
    expect(depths(sink)).toEqual([
      "enter load:0",
      "enter parse:1",
      "leave parse after 1.500 ms:1",
      "leave load after 1.500 ms:0",
    ]);
    expect(sink.records.every((record) => record.level === Level.debug)).toBe(true);
  });

  it("recover when one is held across an await, or never ended", async () => {
    const sink = start();
    const mistaken = (async () => {
      using _scope = log.scope("held");
      await tick();
      await tick();
    })();
    log.scope("forgotten");
    await withContext({}, () => tick().then(() => log.info("started beside")));
    log.info("meanwhile");
    await mistaken;
    log.scope("next", () => log.info("inside"));
    log.info("after");
    expect(depths(sink)).toEqual(["started beside:0", "meanwhile:0", "inside:1", "after:0"]);
  });

  it("keep concurrent tasks apart", async () => {
    const sink = start();
    const nest = (name, levels) =>
      log.scope(name, async () => {
        await tick();
        if (levels > 1) await nest(name, levels - 1);
        else log.info(name);
      });
    await Promise.all([nest("three", 3), nest("one", 1), tick().then(() => log.info("none"))]);
    expect(depths(sink).sort()).toEqual(["none:0", "one:1", "three:3"]);
  });

  it("mix both forms with context", () => {
    const sink = start();
    using _outer = log.scope("a");
    withContext({}, () =>
      log.scope("b", () => {
        using _inner = log.scope("c");
        log.info("deep");
      }),
    );
    log.info("back");
    expect(depths(sink)).toEqual(["deep:3", "back:1"]);
  });

  it("log the exit of a task that rejects", async () => {
    const sink = start({ level: "debug" });
    await expect(log.scope("task", () => Promise.reject(new Error("no")))).rejects.toThrow("no");
    expect(sink.messages).toEqual(["enter task", expect.stringMatching(/^leave task/)]);
  });
});

it("withContext follows each task across awaits", async () => {
  const sink = start();
  const task = (id) =>
    withContext({ id }, async () => {
      await tick();
      withContext({ step: 2 }, () => getLogger("/other").info("m"));
    });
  await Promise.all([task(1), task(2)]);
  log.info("m");
  expect(sink.records.map((record) => record.fields)).toEqual([{ id: 1, step: 2 }, { id: 2, step: 2 }, {}]);
});

describe("withLevel", () => {
  it("turns one task up and another down, and leaves a third alone", async () => {
    const sink = start();
    const task = async (name) => {
      await tick();
      log.debug(`${name} debug`);
      log.info(`${name} info ${log.enabled(Level.debug)}`);
    };
    await Promise.all([
      withLevel("debug", () => task("up")),
      withLevel("off", () => task("down")),
      task("same"),
    ]);
    expect(sink.messages).toEqual(["up debug", "up info true", "same info false"]);
  });

  it("ends when its function settles, also for work that it started", async () => {
    const sink = start();
    let leaked = Promise.resolve();
    await expect(
      withLevel("debug", async () => {
        leaked = tick().then(() => log.debug("leaked"));
        throw new Error("stop");
      }),
    ).rejects.toThrow("stop");
    // Another override keeps the gates open, so the first one's own ending is what is tested.
    await withLevel("trace", () => leaked);
    expect(sink.messages).toEqual([]);
  });

  it("nests, and may be relative", () => {
    const sink = start({ level: "error" });
    withLevel("warn", () =>
      withLevel("+trace,+nested", () => {
        for (const level of [Level.trace, Level.info, Level.warn, defineLevel("nested")]) log.at(level, "m");
      }),
    );
    expect(sink.records.map((record) => record.levelInfo.name)).toEqual(["trace", "warn", "nested"]);
  });

  it("leaves other channels to their own rules", () => {
    const audit = memorySink();
    const main = start({ channels: { audit: { rules: { "/test": "info" }, sinks: [audit] } } });
    withLevel("off", () => {
      log.to("audit").info("direct");
      log.info("copied");
    });
    withLevel("debug", () => {
      log.to("audit").debug("not direct");
      log.debug("not copied");
    });
    expect([main.messages, audit.messages]).toEqual([["not copied"], ["direct", "copied"]]);
  });

  it("refuses a bad expression before it runs anything", () => {
    expect(() => withLevel("loud", () => expect.unreachable())).toThrow(/unknown level "loud"/);
  });
});

it("withSink takes one task's records until it settles, and then flushes", async () => {
  const [own, audit] = [memorySink(), memorySink()];
  const main = start({ channels: { audit: { sinks: [audit] } } });
  let leaked = Promise.resolve();
  const task = withSink(own, async () => {
    await tick();
    log.info("inside");
    log.debug("off");
    log.to("audit").info("audited");
    leaked = tick().then(() => log.info("leaked"));
  });
  log.info("outside");
  await task;
  await leaked;
  expect([own.messages, main.messages, audit.messages]).toEqual([
    ["inside"],
    ["outside", "leaked"],
    ["audited"],
  ]);
  expect([own.flushes, own.closes]).toEqual([1, 0]);
});

it("withSink takes direct records too when it is told to", () => {
  const [own, audit] = [memorySink(), memorySink()];
  start({ channels: { audit: { sinks: [audit] } } });
  withSink(
    own,
    () => withLevel("debug", () => ["audit", "unopened"].map((name) => log.to(name).debug("m"))),
    { direct: true },
  );
  expect([own.records.map((record) => record.channel.name), audit.records]).toEqual([
    ["audit", "unopened"],
    [],
  ]);
});

it("without AsyncLocalStorage, context lasts until the first await and reaches no other task", () => {
  const { stdout, stderr } = runModule(`
    process.getBuiltinModule = undefined;
    const { configure, getLogger, withContext } = await import("@logweave/core");
    configure({ sinks: [{ write: (record) => console.log(record.message, JSON.stringify(record.fields)) }] });
    const log = getLogger("/");
    const task = withContext({ id: 1 }, async () => { log.info("before"); await 0; log.info("after"); });
    log.info("other");
    await task;`);
  expect(stdout + stderr).toBe('before {"id":1}\nother {}\nafter {}\n');
});
