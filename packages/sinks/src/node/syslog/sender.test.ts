import { configure, flush, getLogger, Level, type Problem, shutdown } from "@logweave/core";
import { assertConforms, sinkConformance } from "@logweave/testing";
import { afterEach, describe, expect, test } from "vitest";
import { runProgram } from "../../../test/syslog/program.ts";
import { freePort, tcpReceiver, textOf, udpReceiver, until } from "../../../test/syslog/receivers.ts";
import { type SyslogOptions, syslogSink } from "./sink.ts";

const log = getLogger("/app");
const PATIENT = { timeout: 30_000 };
const RECEIVERS = [
  ["udp", udpReceiver],
  ["tcp", tcpReceiver],
] as const;

function use(options: SyslogOptions) {
  const problems: Problem[] = [];
  const sink = syslogSink({ ...PATIENT, ...options });
  configure({ sinks: [sink], onError: (problem) => problems.push(problem) });
  const lost = () => problems.reduce((sum, problem) => sum + (problem.lost ?? 0), 0);
  return { sink, problems, lost };
}

const numbers = (length: number) => Array.from({ length }, (_, index) => index);
const numbersIn = (messages: string[]) => messages.map((message) => Number(textOf(message).split(" ")[1]));

afterEach(() => shutdown(PATIENT));

test.each(RECEIVERS)("the sink conforms over %s", (_, listen) => {
  const open = async () => {
    const { url, messages } = await listen();
    return { sink: syslogSink({ url, ...PATIENT }), read: () => messages.join("\n") };
  };
  return assertConforms(sinkConformance(open, { lag: 20_000, ...PATIENT }));
});

test.each(RECEIVERS)("over %s, records leave with no flush", async (_, listen) => {
  const { url, messages } = await listen();
  use({ url: url.replace("127.0.0.1", "localhost") });
  for (const text of ["one", "two"]) {
    log.info(text);
    await until(() => expect(messages.map(textOf).at(-1)).toBe(`/app ${text}`));
  }
});

test("Level.syslog reaches the sink on another channel", async () => {
  const { url, messages } = await tcpReceiver();
  configure({ sinks: [{ write() {} }], channels: { remote: { sinks: [syslogSink({ url })] } } });
  log.warn("stays here");
  log.at(Level.warn | Level.syslog, "is copied");
  await shutdown(PATIENT);
  expect(messages.map(textOf)).toEqual(["/app is copied"]);
});

test("a burst larger than the system's buffers arrives whole and in order", async () => {
  const { url, messages } = await tcpReceiver();
  const { problems } = use({ url });
  log.info("%d", 0);
  await flush(PATIENT);
  for (const index of numbers(12_000).slice(1)) log.info("%d %s", index, "x".repeat(1000));
  await shutdown(PATIENT);
  await until(() => expect(messages).toHaveLength(12_000));
  expect(numbersIn(messages)).toEqual(numbers(12_000));
  expect(problems).toEqual([]);
});

describe("while the receiver is away", () => {
  test("records wait, the oldest are kept, and the rest are counted", async () => {
    const port = await freePort();
    const { problems, lost } = use({ url: `tcp://127.0.0.1:${port}`, maxQueueSize: 2000 });
    for (const index of numbers(100)) log.info("%d", index);
    await until(() => expect(problems.map((each) => each.message).join()).toContain("ECONNREFUSED"));
    const { messages } = await tcpReceiver(port);
    await until(() => expect(messages).not.toEqual([]));
    await shutdown(PATIENT);
    expect(problems[0]).toMatchObject({
      code: "syslog",
      message: `syslog at tcp://127.0.0.1:${port}: the queue is full`,
    });
    expect(numbersIn(messages)).toEqual(numbers(100 - lost()));
  });

  test("flush says so and keeps the records; close gives up and counts them", async () => {
    const { sink, problems, lost } = use({ url: `tcp://127.0.0.1:${await freePort()}`, timeout: 100 });
    for (const index of numbers(3)) log.info("%d", index);
    await expect(sink.flush?.()).rejects.toThrow("has not taken every record yet");
    expect(lost()).toBe(0);
    await sink.close?.();
    log.info("too late");
    expect(
      problems.filter((each) => each.lost).map((each) => [each.message.split(": ")[1], each.lost]),
    ).toEqual([
      ["the sink closed before every record was sent", 3],
      ["the sink is closed", 1],
    ]);
  });

  test("a refused datagram is counted, and sending goes on when the receiver is back", async () => {
    const port = await freePort();
    const { lost } = use({ url: `udp://127.0.0.1:${port}` });
    log.info("unheard");
    await until(() => expect(lost()).toBe(1));
    const { messages } = await udpReceiver(port);
    log.info("heard");
    await until(() => expect(messages.map(textOf)).toEqual(["/app heard"]));
  });

  test("every datagram of a burst to a closed port is counted", async () => {
    const { lost } = use({ url: `udp://127.0.0.1:${await freePort()}` });
    for (const index of numbers(9)) log.info("%d", index);
    await shutdown(PATIENT);
    expect(lost()).toBe(9);
  });
});

describe("when the connection ends", () => {
  test("what was written just before a reset is sent again", async () => {
    const { url, messages } = await tcpReceiver(0, (socket, count) => {
      if (count === 1) socket.once("data", () => socket.resetAndDestroy());
      return count > 1;
    });
    const { problems, lost } = use({ url });
    for (const index of numbers(5)) log.info("%d", index);
    await until(() => expect(numbersIn(messages)).toEqual(numbers(5)));
    expect([problems[0]?.message, lost()]).toEqual([expect.stringContaining("ECONNRESET"), 0]);
  });

  test("an idle one is replaced at the next record, with no complaint", async () => {
    const { url, messages, sockets } = await tcpReceiver();
    const { problems } = use({ url });
    await until(() => expect(sockets).toHaveLength(1));
    await new Promise((resolve) => sockets[0]?.end().once("close", resolve));
    log.info("later");
    await until(() => expect(messages.map(textOf)).toEqual(["/app later"]));
    expect(problems).toEqual([]);
  });

  test("a receiver that hangs up each time is tried ever less often", async () => {
    const times: number[] = [];
    const { url } = await tcpReceiver(0, (socket) => {
      times.push(performance.now());
      socket.once("data", () => socket.resetAndDestroy());
      return false;
    });
    use({ url, timeout: 200 });
    log.info("unwanted");
    await until(() => expect(times.length).toBeGreaterThan(4));
    // The fourth wait is at least half of 800 ms. A slow machine only makes it longer.
    expect((times[4] as number) - (times[3] as number)).toBeGreaterThan(350);
  });

  test("a receiver that stops reading is left for a new connection", async () => {
    const { url, messages } = await tcpReceiver(0, (_, count) => count > 1);
    const { problems } = use({ url, timeout: 300, maxQueueSize: 1 << 26 });
    for (const index of numbers(3000)) log.info("%d %s", index, "x".repeat(7000));
    await until(() => expect(numbersIn(messages.slice(-1))).toEqual([2999]));
    expect(problems.map((each) => each.message).join()).toContain("the receiver took nothing in 300 ms");
  });
});

describe("a process", () => {
  test.each(RECEIVERS)("that just ends has sent its records over %s", async (_, listen) => {
    const { url, messages } = await listen();
    expect((await runProgram({ url, ...PATIENT }, 'log.info("bye")')).stderr).toBe("");
    await until(() => expect(messages.map(textOf)).toEqual(["/app bye"]));
  });

  test.each(RECEIVERS)("that calls exit sends its last words over %s", async (_, listen) => {
    const { url, messages } = await listen();
    const body = `log.info("up"); await flush(); process.on("exit", () => log.info("last"));
      log.info("down"); process.exit();`;
    expect((await runProgram({ url, ...PATIENT }, body)).stderr).toBe("");
    await until(() => expect(messages.map(textOf)).toEqual(["/app up", "/app down", "/app last"]));
  });

  test.each([
    ["by retries", ""],
    ["beyond the deadline of shutdown()", "await shutdown({ timeout: 50 })"],
    ["or left hanging by its own call of close()", "await sink.close()"],
  ])("is not held %s, and hears what was lost", async (_, ending) => {
    const options = { url: `tcp://127.0.0.1:${await freePort()}`, timeout: 600_000 };
    const { stderr } = await runProgram(options, `log.info("a"); log.info("b"); ${ending}`);
    expect(stderr).toMatch(/before every record was .*sent; records lost: 2\n/);
  });

  test("is held by shutdown() until the receiver is back", async () => {
    const { url, messages } = await tcpReceiver(0, (socket, count) => count > 2 || !socket.resetAndDestroy());
    await runProgram({ url, ...PATIENT }, 'log.info("kept"); await shutdown({ timeout: 30000 })');
    await until(() => expect(messages.map(textOf)).toEqual(["/app kept"]));
  });

  test("loads no more of the network modules than its transport needs", async () => {
    const { url } = await udpReceiver();
    const body =
      "console.log(process.moduleLoadList.filter((name) => /^NativeModule (tls|dgram)$/.test(name)).join())";
    expect((await runProgram({ url }, body)).stdout).toBe("NativeModule dgram\n");
  });
});
