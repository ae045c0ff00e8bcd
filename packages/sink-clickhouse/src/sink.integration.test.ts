import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text as readText } from "node:stream/consumers";
import { configure, defineLevel, emit, flush, getLogger, type Problem, shutdown } from "@logweave/core";
import { type ClickHouseOptions, clickHouseSink, tableDefinitions } from "@logweave/sink-clickhouse";
import { sinkConformance } from "@logweave/testing";
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { runProgram } from "../test/program.ts";
import { ANSWERS, QUERIES, sampleRecords } from "../test/queries.ts";
import { clientOf, createShards, type Server, until } from "../test/server.ts";

const log = getLogger("/app");
const PATIENT = { timeout: 60_000 };
const NEVER = 3_600_000;

let server: Server;
let tables = 0;

beforeAll(async () => {
  [server] = (await createShards(1)) as [Server];
  await server.start();
});
afterEach(() => shutdown(PATIENT));
afterAll(() => server?.remove());

async function newTable(table = `logs${++tables}`): Promise<string> {
  await server.run(...tableDefinitions({ table }));
  return table;
}

async function messagesIn(table: string): Promise<string[]> {
  const rows = await server.rows<{ message: string }>(`SELECT message FROM ${table} ORDER BY sequence`);
  return rows.map((row) => row.message);
}

/** Configures a sink, and notes the size of each insert that it makes. */
async function use(options: Partial<ClickHouseOptions> = {}) {
  const { table = await newTable(), client = server.client } = options;
  const problems: Problem[] = [];
  const inserts: number[] = [];
  const insert: typeof client.insert = (params) => {
    inserts.push((params.values as unknown[]).length);
    return client.insert(params);
  };
  const sink = clickHouseSink({ interval: NEVER, ...PATIENT, ...options, table, client: { insert } });
  configure({ level: "all", sinks: [sink], onError: (problem) => problems.push(problem) });
  const lost = () => problems.reduce((sum, problem) => sum + (problem.lost ?? 0), 0);
  return { table, sink, problems, inserts, lost };
}

/** A client that reaches the server through a proxy, which treats each request as `decide` says. */
async function throughProxy(decide: (body: string) => "pass" | "refuse" | "lose the answer") {
  const proxy = createServer(async (request, response) => {
    const body = await readText(request);
    const decision = decide(body);
    if (decision === "refuse") return response.writeHead(413).end("<h1>413 Request Entity Too Large</h1>");
    const answer = await fetch(server.url + request.url, { method: "POST", body });
    return decision === "pass"
      ? response.writeHead(answer.status).end(await answer.text())
      : response.destroy();
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  const client = clientOf(`http://127.0.0.1:${(proxy.address() as AddressInfo).port}`);
  onTestFinished(() => client.close().then(() => void proxy.close()));
  return client;
}

describe("conformance", () => {
  const open = async () => {
    const table = await newTable();
    return {
      sink: clickHouseSink({ client: server.client, table, ...PATIENT }),
      read: () => messagesIn(table),
    };
  };
  for (const { name, run } of sinkConformance(open, PATIENT)) test(name, run);
});

describe("a row", () => {
  test("has every part of its record", async () => {
    const { table } = await use();
    emit({
      level: defineLevel("sql", { severity: "debug" }),
      time: Date.UTC(2026, 0, 2, 23, 4, 5) * 1000 + 999_999,
      path: "/db",
      template: "took %d ms for %o",
      args: [3, { id: 1 }],
      fields: { user: "ann", big: 2n ** 70n, at: new Date(Number.NaN), tags: new Set(["a"]) },
      source: "db.ts:7",
      className: "Pool",
      objectId: 4,
      depth: 2,
      origin: { hostname: "web-1", pid: 42, threadId: 3, threadName: "jobs" },
    });
    await flush(PATIENT);
    expect(await server.rows(`SELECT *, toUnixTimestamp(time) AS unix FROM ${table}`)).toEqual([
      {
        time: "2026-01-02 23:04:05",
        unix: Date.UTC(2026, 0, 2, 23, 4, 5) / 1000,
        time_us: 1_767_395_045_999_999,
        severity: "debug",
        level: "sql",
        channel: "main",
        path: "/db",
        template: "took %d ms for %o",
        args: ["3", "{ id: 1 }"],
        message: "took 3 ms for { id: 1 }",
        fields: '{"user":"ann","big":"1180591620717411303424","at":"Invalid Date","tags":["a"]}',
        host: "web-1",
        pid: 42,
        thread_id: 3,
        thread_name: "jobs",
        source: "db.ts:7",
        class_name: "Pool",
        object_id: 4,
        depth: 2,
        writer: expect.stringMatching(/^[\da-f]{16}$/),
        sequence: 1,
      },
    ]);
  });

  test("keeps text as text, and mends only what is not Unicode", async () => {
    const { table } = await use();
    const text = `'); DROP TABLE ${table}; --\n"}\n{"message":"forged"}\0\\ \\ud800 \x1b 😀 `;
    log.info(`${text}\ud83d`, { [`${text}\udc00`]: `${text}\ud83d` });
    await flush(PATIENT);
    const rows = await server.rows<{ message: string; fields: string }>(
      `SELECT message, fields FROM ${table}`,
    );
    const mended = `${text}\ufffd`;
    expect(rows.map((row) => [row.message, JSON.parse(row.fields)])).toEqual([
      [mended, { [mended]: mended }],
    ]);
  });

  test("keeps a time that DateTime cannot hold", async () => {
    const { table } = await use();
    for (const time of [-1e15, 9e15]) emit({ time });
    await flush(PATIENT);
    expect(await server.rows(`SELECT time_us FROM ${table} ORDER BY time`)).toEqual([
      { time_us: -1e15 },
      { time_us: 9e15 },
    ]);
  });
});

describe("a batch", () => {
  test("goes when it is full, and the rest waits", async () => {
    const { table, inserts } = await use({ batchSize: 10 });
    for (let index = 0; index < 25; index++) log.info("%d", index);
    await until(async () => expect(await server.count(table)).toBe(20));
    expect(inserts).toEqual([10, 10]);
    await flush(PATIENT);
    expect(inserts).toEqual([10, 10, 5]);
  });

  test("goes when its time is up, again and again", async () => {
    const { table, inserts } = await use({ interval: 20 });
    for (const total of [2, 4]) {
      log.info("one");
      log.info("two");
      await until(async () => expect(await server.count(table)).toBe(total));
    }
    expect(inserts).toEqual([2, 2]);
  });

  test("goes early for an error, but not for each error of a storm", async () => {
    const { table, inserts } = await use();
    log.info("before");
    log.error("first");
    await until(async () => expect(await server.count(table)).toBe(2));
    log.error("second");
    await server.count(table);
    expect(inserts).toEqual([2]);
  });

  test("is bounded in bytes and in days", async () => {
    const { table, inserts } = await use();
    for (let index = 0; index < 3; index++) log.info("x".repeat(1_500_000));
    await flush(PATIENT);
    for (let day = 0; day < 120; day++) emit({ time: new Date(Date.UTC(2020, 0, day)) });
    await flush(PATIENT);
    expect([inserts, await server.count(table)]).toEqual([[2, 1, 50, 50, 20], 123]);
  });
});

describe("trouble", () => {
  test("records wait for a missing table; those that find no room are counted, and leave a gap", async () => {
    const { problems, lost } = await use({ table: "late", maxQueueSize: 4000 });
    for (let index = 0; index < 100; index++) log.info("%d", index);
    await until(() => expect(problems.map((each) => each.message).join()).toMatch(/insert failed: .*late/));
    await newTable("late");
    await flush(PATIENT);
    log.info("after");
    await flush(PATIENT);
    const kept = Array.from({ length: 100 - lost() }, (_, index) => String(index));
    expect(await messagesIn("late")).toEqual([...kept, "after"]);
    expect(await server.rows(String(QUERIES.Gaps).replace("logs", "late"))).toMatchObject([
      { missing: lost() },
    ]);
  });

  test("a record that the table can never take is counted, and costs no other", async () => {
    await server.run(tableDefinitions({ table: "strict" }).join().replace("message String", "message UInt8"));
    const { problems, lost } = await use({ table: "strict" });
    for (const text of "12345x6789") log.info(text);
    await flush(PATIENT);
    expect([(await messagesIn("strict")).join(""), lost()]).toEqual(["123456789", 1]);
    expect(problems[0]?.message).toContain("a record was refused");
  });

  test("a batch that is too large for a proxy goes in parts", async () => {
    const client = await throughProxy((body) => (body.length > 3000 ? "refuse" : "pass"));
    const { table, problems } = await use({ client });
    for (let index = 0; index < 40; index++) log.info("%d", index);
    await flush(PATIENT);
    expect([await server.count(table), problems]).toEqual([40, []]);
  });

  test("when an acknowledgement is lost the batch comes twice, and FINAL shows it once", async () => {
    let answers = 0;
    const client = await throughProxy(() => (answers++ === 0 ? "lose the answer" : "pass"));
    const { table, lost } = await use({ client });
    await server.run("SYSTEM STOP MERGES");
    for (let index = 0; index < 3; index++) log.info("the same");
    await flush(PATIENT);
    expect([await server.count(table), await server.count(`${table} FINAL`), lost()]).toEqual([6, 3, 0]);
  });
});

test("a script that never flushes has its records stored, and ends", async () => {
  const table = await newTable();
  const { stderr } = await runProgram(
    server.url,
    { table, interval: NEVER, batchSize: 2 },
    'for (const text of "abc") log.info(text)',
  );
  expect([stderr, await messagesIn(table)]).toEqual(["", ["a", "b", "c"]]);
});

test("the shipped queries give the right answers", async () => {
  const { sink } = await use({ table: await newTable("logs") });
  for (const record of sampleRecords()) sink.write(record);
  await flush(PATIENT);
  expect(Object.keys(QUERIES)).toEqual(Object.keys(ANSWERS));
  for (const [title, query] of Object.entries(QUERIES)) {
    expect(await server.rows(query), title).toMatchObject(ANSWERS[title] as object[]);
  }
});
