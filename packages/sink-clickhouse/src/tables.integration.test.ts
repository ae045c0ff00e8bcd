import { clickHouseSink, tableDefinitions } from "@logweave/sink-clickhouse";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { runProgram } from "../test/program.ts";
import { ANSWERS, QUERIES, sampleRecords } from "../test/queries.ts";
import { CLUSTER, createShards, type Server, until } from "../test/server.ts";

let shards: Server[] = [];

beforeAll(async () => {
  shards = await createShards(2);
  await Promise.all(shards.map((shard) => shard.start()));
  for (const shard of shards) await shard.run("CREATE DATABASE ops");
});
afterAll(() => Promise.all(shards.map((shard) => shard.remove())));

async function createEverywhere(table: string): Promise<void> {
  for (const shard of shards) await shard.run(...tableDefinitions({ table, cluster: CLUSTER }));
}

test("the shipped queries give the same answers from either shard", async () => {
  await createEverywhere("logs");
  const sink = clickHouseSink({ client: (shards[0] as Server).client, timeout: 60_000 });
  for (const record of sampleRecords()) sink.write(record);
  await sink.close?.();
  for (const shard of shards) {
    for (const [title, query] of Object.entries(QUERIES)) {
      expect(await shard.rows(query), title).toMatchObject(ANSWERS[title] as object[]);
    }
  }
});

/** Logs numbered records until its input ends, then says how many it logged and how many it lost. */
const WRITER = `
  let logged = 0;
  const timer = setInterval(() => {
    for (let index = 0; index < 20; index++) log.info("record %d", ++logged);
  }, 10);
  process.stdin.resume().on("end", async () => {
    clearInterval(timer);
    await shutdown({ timeout: 120000 });
    console.log(JSON.stringify({ pid: process.pid, logged, lost: getStats().lost }));
  });`;

test.each(["SIGTERM", "SIGKILL"] as const)(
  "four writers account for every record when a shard gets %s and comes back",
  async (signal) => {
    const [steady, failing] = shards as [Server, Server];
    const table = `ops.logs_${signal}`;
    await createEverywhere(table);
    // Two write through the shard that fails. The last has so small a queue that it must drop records.
    const writers = [steady, failing, steady, failing].map((shard, index) => {
      const maxQueueSize = index === 3 ? 100_000 : 1 << 29;
      const ended = runProgram(shard.url, { table, interval: 100, timeout: 120_000, maxQueueSize }, WRITER);
      const writer = { ended, complaints: "" };
      ended.child.stderr?.on("data", (text) => (writer.complaints += text));
      onTestFinished(() => void ended.child.kill());
      return writer;
    });
    const writersSince = async (time: number) =>
      (await steady.rows(`SELECT DISTINCT pid FROM ${table} WHERE time_us > ${time * 1000}`)).length;

    await until(async () => expect(await writersSince(0)).toBe(4));
    await failing.stop(signal);
    await until(() => {
      for (const { complaints } of writers) expect(complaints).toContain("an insert failed");
      expect(writers[3]?.complaints).toContain("the queue is full");
    });
    await failing.start();
    const back = Date.now();
    await until(async () => expect(await writersSince(back)).toBe(4));
    for (const { ended } of writers) ended.child.stdin?.end();

    for (const [index, { ended }] of writers.entries()) {
      const { pid, logged, lost } = JSON.parse((await ended).stdout);
      const query = `SELECT count() AS stored, uniqExact(message) AS different,
        countIf(message != concat('record ', toString(sequence)) OR sequence > ${logged}) AS wrong
        FROM ${table} FINAL WHERE pid = ${pid}`;
      expect(await steady.rows(query)).toEqual([
        { stored: logged - lost, different: logged - lost, wrong: 0 },
      ]);
      expect(lost > 0).toBe(index === 3);
    }
    const total = await steady.count(`${table} FINAL`);
    for (const shard of shards)
      expect(await shard.count(`${table}_local FINAL`)).toBeGreaterThan(total * 0.4);
  },
);
