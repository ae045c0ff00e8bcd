import { once } from "node:events";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { configure, getLogger, type Problem, shutdown } from "@logweave/core";
import { type ClickHouseOptions, clickHouseSink, tableDefinitions } from "@logweave/sink-clickhouse";
import { afterEach, describe, expect, onTestFinished, test } from "vitest";
import { runProgram } from "../test/program.ts";
import { clientOf, freePorts, until } from "../test/server.ts";

const log = getLogger("/app");

const closedUrl = async () => `http://127.0.0.1:${await freePorts(1)}`;

/** A port where connections are accepted and then left to `handle`. */
async function urlOf(handle: (socket: Socket) => void): Promise<string> {
  const listener = createServer((socket) => handle(socket.on("error", () => {}))).listen(0, "127.0.0.1");
  await once(listener, "listening");
  onTestFinished(() => void listener.close());
  return `http://127.0.0.1:${(listener.address() as AddressInfo).port}`;
}

function use(url: string, options: Partial<ClickHouseOptions>) {
  const problems: Problem[] = [];
  const sink = clickHouseSink({ client: clientOf(url), timeout: 100, ...options });
  configure({ sinks: [sink], onError: (problem) => problems.push(problem) });
  const losses = () => problems.filter((each) => each.lost).map((each) => `${each.lost} ${each.message}`);
  return { sink, problems, losses };
}

afterEach(() => shutdown());

describe("with no server to take the records", () => {
  test("flush says so and keeps them; close gives up and counts them", async () => {
    const { sink, problems, losses } = use(await closedUrl(), {});
    log.info("one");
    log.info("two");
    await expect(sink.flush?.()).rejects.toThrow("has not taken every record yet");
    await until(() => expect(problems[0]?.message).toContain("ECONNREFUSED"));
    expect(losses()).toEqual([]);
    await sink.close?.();
    log.info("too late");
    expect(losses()).toEqual([
      "2 ClickHouse table logs: the sink closed before every record was acknowledged",
      "1 ClickHouse table logs: the sink is closed",
    ]);
  });

  test("retries come ever less often, however much is logged", async () => {
    const times: number[] = [];
    const url = await urlOf((socket) => {
      times.push(performance.now());
      socket.destroy();
    });
    use(url, { batchSize: 1, interval: 1 });
    await until(() => {
      log.error("again");
      expect(times.length).toBeGreaterThan(3);
    });
    // The third wait is at least half of 800 ms. A slow machine only makes it longer.
    expect((times[3] as number) - (times[2] as number)).toBeGreaterThan(350);
  });

  test("close breaks off a request that gets no answer", async () => {
    const sockets: Socket[] = [];
    const { sink, losses } = use(await urlOf((socket) => sockets.push(socket.resume())), {});
    log.error("unanswered");
    await until(() => expect(sockets).toHaveLength(1));
    await sink.close?.();
    await until(() => expect(sockets[0]?.destroyed).toBe(true));
    expect(losses()).toEqual([expect.stringMatching(/^1 .*closed before/)]);
  });

  test.each([
    ["just ends", ""],
    ["calls exit", "process.exit()"],
    ["shuts down with a short deadline", "await shutdown({ timeout: 50 })"],
    ["closes the sink itself", "await sink.close()"],
  ])("a process that %s is not held, and hears what was lost", async (_, ending) => {
    const options = { interval: 600_000, timeout: 600_000 };
    const { stderr } = await runProgram(
      await closedUrl(),
      options,
      `log.info("a"); log.info("b"); ${ending}`,
    );
    expect(stderr).toMatch(/before every record was acknowledged; records lost: 2\n/);
  });

  test("an onError that logs does not keep a process going", async () => {
    const body = `configure({ sinks: [sink], onError: (problem) => log.error(problem.message) });
      log.info("a"); process.on("exit", () => console.log(getStats().lost));`;
    expect(Number((await runProgram(await closedUrl(), {}, body)).stdout)).toBeGreaterThan(1);
  });
});

test.each<[object, RegExp]>([
  [{ client: undefined }, /takes \{ client \}/],
  [{ table: "logs; DROP TABLE logs" }, /option table/],
  [{ table: "a.b.c" }, /option table/],
  [{ batchSize: 0 }, /option batchSize/],
  [{ interval: "1s" }, /option interval/],
  [{ timeout: 2 ** 31 }, /option timeout/],
  [{ settings: "x" }, /option settings/],
  [{ url: "x" }, /Unknown ClickHouse option url/],
])("%o is refused", (options, says) => {
  expect(() => clickHouseSink({ client: clientOf("http://127.0.0.1:1"), ...options })).toThrow(says);
});

test("a name cannot carry SQL into a definition", () => {
  expect(() => tableDefinitions({ table: "t (x Int8)" })).toThrow("option table");
  expect(() => tableDefinitions({ cluster: "c', 'x" })).toThrow("option cluster");
  expect(() => tableDefinitions({ database: "ops" } as never)).toThrow("Unknown ClickHouse option database");
});
