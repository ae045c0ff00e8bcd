import type { Problem } from "@logweave/core";
import { describe, expect, test } from "vitest";
import { newPipe, startChild } from "../../test/child.ts";
import { expectRecords, FORMATS, parseLog, runsOf } from "../../test/logs.ts";

const PADDING = `"-".repeat(200)`;

describe.each(["json", "binary"] as const)("%s to a pipe", (format) => {
  // Each padding differs from the last 4,096, or the binary format would not fill a pipe.
  const big = (records: number) =>
    `for (let index = 0; index < ${records}; index++) count(1, "main", "-".repeat(200 + (logged() % 4999)));`;

  test("a slow reader gets every record", async () => {
    const pipe = newPipe();
    const child = startChild(
      `use(stdoutSink(encoders.${format}, { maxWait: 30_000 })); ${big(2500)} process.exit();`,
      {
        stdout: pipe.writeEnd,
      },
    );
    expectRecords(await pipe.read(child.ended, 2), format, 0, 2500);
  });

  test.each(["wait", "drop"])("a reader that pauses costs only what overflows, with %s", async (overflow) => {
    const pipe = newPipe();
    const child = startChild(
      `use(stdoutSink(encoders.${format}, { overflow: "${overflow}", maxWait: 300 }), fileSink(inFolder("other"), encoders.binary));
       ${big(5000)}
       say("went on");
       await told("reading");
       do await flush(); while (problems.splice(0).some(({ code }) => code === "deadline"));
       count(10);
       await shutdown();
       say("lost", getStats().lost);`,
      { stdout: pipe.writeEnd },
    );
    await child.said("went on");
    child.tell("reading");
    const bytes = await pipe.read(child.ended);
    const { numbers, announced, damage } = parseLog(bytes, format);
    const lost = await child.said<number>("lost");

    expect(bytes.length).toBeGreaterThan(4 << 20);
    expect(bytes.length).toBeLessThan(5 << 20);
    expect({ runs: runsOf(numbers), announced, damage }).toEqual({
      runs: [
        [0, 5000 - lost],
        [5000, 5010],
      ],
      announced: lost,
      damage: [],
    });
    expectRecords(child.read("other"), "binary", 0, 5010);
  });
});

test("a backlog drains by itself while the process is idle", async () => {
  const pipe = newPipe();
  const child = startChild(
    `use(stdoutSink(encoders.json, { overflow: "drop" })); count(5000); await turn(); say("idle"); stayIdle();`,
    { stdout: pipe.writeEnd },
  );
  await child.said("idle");
  const bytes = await pipe.read(child.ended, 0, (soFar) => {
    if (soFar.includes("record main 4999.")) child.process.kill("SIGKILL");
  });
  expectRecords(bytes, "json", 0, 5000);
});

test.each([
  ["an exit", "process.exitCode = 7;"],
  ["shutdown()", "await flush(); await shutdown(); process.exitCode = 7;"],
])("a reader that has stopped cannot hold up %s, and the loss is counted exactly", async (_, ending) => {
  const pipe = newPipe();
  const child = startChild(
    `use(stdoutSink(encoders.json, { maxWait: 50 }));
     // A child that shares the pipe puts it back into blocking mode.
     (await import("node:child_process")).execSync("true", { stdio: "inherit" });
     count(30_000, "main", ${PADDING});
     process.on("exit", () => say("end", { problems, lost: getStats().lost }));
     ${ending}`,
    { stdout: pipe.writeEnd },
  );
  expect((await child.ended).status).toBe(7);
  const { problems, lost } = await child.said<{ problems: Problem[]; lost: number }>("end");
  const { numbers, damage } = parseLog(await pipe.read(child.ended), "json");
  expect([runsOf(numbers), damage]).toEqual([[[0, 30_000 - lost]], []]);
  expect(problems.length).toBeLessThan(8);
  expect(problems.reduce((sum, problem) => sum + (problem.lost ?? 0), 0)).toBe(lost);
});

test("a socket that is not read cannot hold the process up either", async () => {
  const child = startChild(`
    await told("paused");
    use(stdoutSink(encoders.json, { maxWait: 50 }));
    count(30_000, "main", ${PADDING});
    await shutdown();
    say("lost", getStats().lost);`);
  child.process.stdout?.pause();
  child.tell("paused");
  const lost = await child.said<number>("lost");
  child.process.stdout?.resume();
  expect(lost).toBeGreaterThan(0);
  expect(runsOf(parseLog((await child.ended).stdout, "json").numbers)).toEqual([[0, 30_000 - lost]]);
});

test("a closed pipe stops neither the application nor the other sinks, and is reported without a flood", async () => {
  const pipe = newPipe();
  pipe.closeReadEnd();
  const child = startChild(
    `configure({ sinks: [stdoutSink(encoders.text), fileSink(inFolder("other"), encoders.text)] });
     for (let index = 0; index < 100; index++) { count(10); await turn(); }
     say("lost", getStats().lost);`,
    { stdout: pipe.writeEnd },
  );
  const { status, stderr } = await child.ended;
  expect(status).toBe(0);
  expect(await child.said("lost")).toBe(1000);
  expect(stderr).toMatch(/^logweave: cannot write to stdout: EPIPE/);
  expect(stderr.split("\n").length).toBeLessThan(6);
  expectRecords(child.read("other"), "text", 0, 1000);
});

test.each(FORMATS)("processes and threads that share a pipe never mix their %s records", async (format) => {
  const pipe = newPipe();
  const logging = (writer: string) =>
    `use(stdoutSink(encoders.${format}, { maxWait: 30_000 })); await told("go"); count(5000, "${writer}");`;
  const children = ["a", "b"].map((name) =>
    startChild(`inWorker(${JSON.stringify(`say("ready"); ${logging(`${name}2`)}`)}); ${logging(name)}`, {
      stdout: pipe.writeEnd,
    }),
  );
  for (const child of children) await child.said("ready");
  for (const child of children) child.tell("go");
  const { writers, damage } = parseLog(
    await pipe.read(Promise.all(children.map(({ ended }) => ended)), 1),
    format,
  );
  expect(damage).toEqual([]);
  for (const writer of ["a", "a2", "b", "b2"]) expect(runsOf(writers[writer])).toEqual([[0, 5000]]);
});

test("stderrSink takes the copies that Level.stderr asks for, and a pipe is no terminal", async () => {
  const child = startChild(`
    const encoder = { format: "text", open: (out, { terminal }) => ({ write: (record) => out.text(record.message + " " + terminal + "\\n") }) };
    configure({ sinks: [stdoutSink(encoder)], channels: { errors: { sinks: [stderrSink(encoder)] } } });
    log.info("plain");
    log.at(Level.info | Level.stderr, "copied");`);
  const { stdout, stderr } = await child.ended;
  expect([String(stdout), stderr]).toEqual(["plain false\ncopied false\n", "copied false\n"]);
});
