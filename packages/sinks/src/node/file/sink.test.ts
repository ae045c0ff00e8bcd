import fs from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Destination, defineLevel, flush, getChannel, shutdown } from "@logweave/core";
import { textEncoder } from "@logweave/format";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { isLinux, newFolder } from "../../../test/child.ts";
import { count, encoders, expectJoined, expectRecords, FORMATS, log, use } from "../../../test/logs.ts";
import { stdoutSink } from "../stdio.ts";
import type { FileOptions } from "./options.ts";
import { fileSink } from "./sink.ts";

const turn = () => new Promise((resolve) => setImmediate(resolve));

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

test("creates its folder, appends, and can be used again after it is closed", async () => {
  const path = join(newFolder(), "a", "b", "app.log");
  const sink = fileSink(pathToFileURL(path), encoders.binary);
  for (const first of [0, 10]) {
    use(sink);
    expect(getChannel().file).toBe(path);
    count(first, first + 10);
    await shutdown();
  }
  expectRecords(fs.readFileSync(path), "binary", 0, 20);
});

test("passes on that the encoder wants the source, and tells it of no terminal", () => {
  const path = join(newFolder(), "app.log");
  const seen: (Destination | undefined)[] = [];
  fileSink(path, {
    format: "text",
    open(out, destination) {
      seen.push(destination);
      return encoders.text.open(out);
    },
  });
  expect(seen).toEqual([undefined]);
  expect(fileSink(path, textEncoder({ source: true })).wantsSource).toBe(true);
  expect(stdoutSink(textEncoder({ source: true })).wantsSource).toBe(true);
});

describe("draining", () => {
  function started(options?: FileOptions) {
    const path = join(newFolder(), "app.log");
    use(fileSink(path, encoders.json, options));
    return { path, writes: vi.spyOn(fs, "writeSync") };
  }

  test("a turn's records go out in one write at its end", async () => {
    const { path, writes } = started();
    count(0, 100);
    expect(writes).not.toHaveBeenCalled();
    await turn();
    expect(writes).toHaveBeenCalledOnce();
    expectRecords(fs.readFileSync(path), "json", 0, 100);
  });

  test("a burst goes out in writes of 64 KiB", () => {
    const { writes } = started();
    count(0, 5000);
    expect(writes.mock.results.length).toBeGreaterThan(5);
    for (const { value } of writes.mock.results) expect(value >> 10).toBe(64);
  });

  test("a custom level of error severity drains like an error", () => {
    const { path } = started();
    getChannel().setLevel("/", "all");
    log.at(defineLevel("breach", { severity: "error" }), "record main 0.");
    expectRecords(fs.readFileSync(path), "json", 0, 1);
  });

  test("a busy sink does not look at its file in every turn", async () => {
    const { writes } = started();
    const looks = vi.spyOn(fs, "statSync");
    vi.spyOn(performance, "now").mockReturnValue(performance.now() + 1000);
    for (let number = 0; number < 200; number++) {
      count(number, number + 1);
      await turn();
    }
    expect(writes).toHaveBeenCalledTimes(200);
    expect(looks.mock.calls.length).toBeLessThan(25);
  });

  test("an application's fake timers do not hold records back", async () => {
    const { path } = started();
    const realImmediate = setImmediate;
    vi.useFakeTimers();
    count(0, 1);
    await new Promise((resolve) => realImmediate(resolve));
    expectRecords(fs.readFileSync(path), "json", 0, 1);
  });

  test("fsync follows each drain, and only when asked for", async () => {
    const syncs = vi.spyOn(fs, "fdatasyncSync");
    for (const fsync of [false, true]) {
      const { writes } = started({ fsync });
      count(0, 10);
      await turn();
      expect(syncs.mock.calls).toEqual(fsync ? [[writes.mock.lastCall?.[0]]] : []);
    }
  });
});

test.runIf(isLinux)("rotating, reopening and closing leak no descriptor", async () => {
  const open = () => fs.readdirSync("/proc/self/fd").length;
  const before = open();
  const sink = fileSink(join(newFolder(), "app.log"), encoders.json, { maxSize: 300, keep: 2 });
  use(sink);
  count(0, 50);
  sink.reopen?.();
  count(50, 100);
  await shutdown();
  expect(open()).toBe(before);
});

test("whatever the sizes, flushes and restarts, the files join to what was logged", async () => {
  const step = fc.oneof({ weight: 6, arbitrary: fc.nat(700) }, fc.constantFrom("flush", "restart", "reopen"));
  const inputs = fc.tuple(
    fc.constantFrom(...FORMATS),
    fc.integer({ min: 1, max: 3000 }),
    fc.array(step, { maxLength: 40, size: "max" }),
  );
  await fc.assert(
    fc.asyncProperty(inputs, async ([format, maxSize, steps]) => {
      const folder = newFolder();
      const start = () => use(fileSink(join(folder, "app.log"), encoders[format], { maxSize }));
      start();
      let logged = 0;
      for (const each of [0, ...steps]) {
        if (each === "flush") await flush();
        else if (each === "restart") start();
        else if (each === "reopen") getChannel().sinks[0]?.reopen?.();
        else count(logged, ++logged, "-".repeat(each as number));
      }
      await shutdown();
      expectJoined(folder, format, { main: logged });
    }),
    { seed: 4, numRuns: 40 },
  );
});

describe("bad input", () => {
  test.each([
    [{ rotat: "daily" }, 'Unknown fileSink option rotat; did you mean "rotate"?'],
    [{ rotate: "weekly" }, 'option rotate: it must be "hourly" or "daily"'],
    [{ maxSize: "ten" }, "option maxSize: it must be a number of bytes"],
    [{ maxSize: 0 }, "option maxSize"],
    [{ rotate: "daily", keep: 0 }, "option keep: it must be a whole number, 1 or more"],
    [{ keep: 3 }, "option keep: it needs rotate or maxSize"],
    [{ compress: true }, "option compress: it needs rotate or maxSize"],
    [{ sync: true, background: true }, "option background: it cannot go with sync"],
    [{ overflow: "block" }, 'option overflow: it must be "wait" or "drop"'],
    [{ maxWait: Number.NaN }, "option maxWait"],
    [{ fsync: "yes" }, "option fsync: it must be true or false"],
  ])("%o is refused before anything is created", (options, message) => {
    const folder = newFolder();
    expect(() => fileSink(join(folder, "logs", "app.log"), encoders.json, options as FileOptions)).toThrow(
      message,
    );
    expect(fs.readdirSync(folder)).toEqual([]);
  });

  test("a path or an encoder that cannot work is named", () => {
    const folder = newFolder();
    fs.writeFileSync(join(folder, "file"), "");
    const open = (name: string) => () => fileSink(join(folder, name), encoders.json);
    expect(open(".")).toThrow(`Cannot open the log file ${folder}: EISDIR`);
    expect(open("file/app.log")).toThrow("Cannot open the log file");
    expect(open("logs/")).toThrow("takes the path of a file");
    expect(open("app-{time}.log")).toThrow("{time} is not {date} or {pid}");
    expect(open("{date}/app.log")).toThrow("{date} can stand once, in the file's own name");
    expect(() => fileSink(join(folder, "app"), textEncoder as never)).toThrow("fileSink takes an encoder");
  });

  test.each([["2k"], ["2 KB"], ["2KiB"], ["2048"], ["2048b"], ["0.001953125mb"]])(
    "%s is 2,048 bytes",
    async (maxSize) => {
      const folder = newFolder();
      const oneByte = {
        format: "text",
        open: (out: { byte(byte: number): void }) => ({ write: () => out.byte(10) }),
      };
      use(fileSink(join(folder, "app"), oneByte, { maxSize }));
      count(0, 2049);
      await flush();
      expect(fs.readFileSync(join(folder, "app"))).toHaveLength(1);
    },
  );
});

test.each([
  ["json", "binary"],
  ["binary", "text"],
] as const)("refuses to follow %s with %s, which no reader could take", async (first, second) => {
  const path = join(newFolder(), "app.log");
  use(fileSink(path, encoders[first]));
  count(0, 1);
  await shutdown();
  expect(() => fileSink(path, encoders[second])).toThrow(`Cannot append ${second} to ${path}`);
});
