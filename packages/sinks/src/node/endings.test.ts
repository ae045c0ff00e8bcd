import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { eventually, isLinux, newFolder, newPipe, runChild, startChild } from "../../test/child.ts";
import { expectRecords, FORMATS, parseLog, runsOf } from "../../test/logs.ts";

/** Every format, buffered and in the background, and stdout. */
const SINKS = `
  const sinks = Object.entries(encoders).flatMap(([format, encoder]) => [
    fileSink(inFolder(format), encoder),
    fileSink(inFolder(format + "-background"), encoder, { background: true }),
  ]);
  sinks.push(stdoutSink(encoders.json));`;

function expectEverywhere(read: (name: string) => Buffer, stdout: Buffer, end: number): void {
  for (const format of FORMATS) {
    expectRecords(read(format), format, 0, end);
    expectRecords(read(`${format}-background`), format, 0, end);
  }
  expectRecords(stdout, "json", 0, end);
}

describe("every record is in each file and in a pipe, and the status is untouched", () => {
  test.each([
    ["a normal end", "", 0],
    ["process.exitCode", "process.exitCode = 4;", 4],
    ["process.exit()", "process.exit(3);", 3],
    ["an uncaught exception", "throw new Error('boom');", 1],
    ["an unhandled rejection", "Promise.reject(new Error('boom'));", 1],
    ["shutdown() that is not awaited", "shutdown(); log.info('after'); process.exit(0);", 0],
  ])("after %s", async (_, ending, status) => {
    const pipe = newPipe();
    const code = `${SINKS} use(...sinks); count(1500); await turn(); count(1500); ${ending}`;
    const child = startChild(code, { stdout: pipe.writeEnd });
    const stdout = await pipe.read(child.ended);
    expect((await child.ended).status).toBe(status);
    expectEverywhere(child.read, stdout, 3000);
  });

  test.each(["SIGKILL", "SIGTERM"] as const)("after %s while idle", async (signal) => {
    const child = startChild(`${SINKS} use(...sinks); count(3000); await turn(); say("idle"); stayIdle();`);
    await child.said("idle");
    await eventually(() => {
      for (const format of FORMATS) expectRecords(child.read(`${format}-background`), format, 0, 3000);
    });
    child.process.kill(signal);
    const { status, stdout } = await child.ended;
    expect(status).toBe(signal);
    expectEverywhere(child.read, stdout, 3000);
  });

  test("when records are logged during the exit", async () => {
    const { read, stdout } = await runChild(`${SINKS}
      process.on("exit", () => count(10));
      use(...sinks);
      process.on("exit", () => count(10));
      count(10);
      process.exit();`);
    expectEverywhere(read, stdout, 30);
  });

  test("when logging is first set up during the exit", async () => {
    const { read, stdout } = await runChild(
      `process.on("exit", () => { ${SINKS} use(...sinks); count(10); });`,
    );
    expectEverywhere(read, stdout, 10);
  });

  test("when a beforeExit listener logs, which must not revive the process", async () => {
    const { read, stdout } = await runChild(`${SINKS}
      use(...sinks);
      count(1);
      process.prependListener("beforeExit", () => (logged() < 100 ? count(1) : process.exit(9)));
      process.on("beforeExit", async () => { await null; count(1); });`);
    expectEverywhere(read, stdout, 3);
  });

  test("when the sinks are not in the configuration", async () => {
    const { read, stdout } = await runChild(`${SINKS}
      use();
      const held = holdSink(teeSink(...sinks));
      held.suspend();
      withSink(held, () => { count(10); process.exit(); });`);
    expectEverywhere(read, stdout, 10);
  });
});

test("an exit releases the count of a repeat sink that is not in the configuration", async () => {
  const { read } = await runChild(`
    use();
    withSink(repeatSink(fileSink(inFolder("log"), encoders.text)), () => {
      for (let index = 0; index < 4; index++) log.info("again");
      process.exit();
    });`);
  expect(String(read("log"))).toMatch(/again\n.*repeated 3 times repeated=3\n$/);
});

describe("SIGKILL in mid-turn", () => {
  const killed = async (options: string, logging: string) => {
    const child = startChild(`
      use(...Object.entries(encoders).map(([format, encoder]) => fileSink(inFolder(format), encoder, ${options})));
      ${logging}
      process.kill(process.pid, "SIGKILL");`);
    expect((await child.ended).status).toBe("SIGKILL");
    return child.read;
  };

  test("costs only the end of that turn's records, and less than 64 KiB", async () => {
    const read = await killed("{}", "count(20_000);");
    for (const format of FORMATS) {
      const { numbers, damage } = parseLog(read(format), format);
      expect(damage).toEqual([]);
      expect(runsOf(numbers)).toEqual([[0, numbers.length]]);
      const bytesEach = read(format).length / numbers.length;
      expect((20_000 - numbers.length) * bytesEach).toBeLessThan(65_536);
    }
  });

  test("costs nothing up to the last error", async () => {
    const read = await killed("{}", `count(5); log.error("record main 5."); log.info("record main 6.");`);
    for (const format of FORMATS) expectRecords(read(format), format, 0, 6);
  });

  test("costs nothing with sync", async () => {
    const read = await killed("{ sync: true }", "count(5);");
    for (const format of FORMATS) expectRecords(read(format), format, 0, 5);
  });
});

test("flush() writes buffered files before it returns, and background files before it resolves", async () => {
  const child = startChild(
    `${SINKS} use(...sinks); count(100); await flush(); process.kill(process.pid, "SIGKILL");`,
  );
  expectEverywhere(child.read, (await child.ended).stdout, 100);
});

test.runIf(isLinux)("a terminal is written through, and the encoder hears that it is one", async () => {
  const folder = newFolder();
  const { stdout } = await runChild(
    `const sink = stdoutSink({ format: "text", open: (out, destination) => ({
       write: (record) => out.text(record.message + " " + destination.terminal + "\\n"),
     }) });
     use(sink);
     log.info("shown");
     process.reallyExit(0);`,
    { under: ["sh", "-c", `script -qec "$*" ${join(folder, "typescript")}`, "sh"] },
  );
  expect(String(stdout).trim()).toBe("shown true");
});
