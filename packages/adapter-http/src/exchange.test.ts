import { once } from "node:events";
import { connect } from "node:net";
import { configure, getLogger, Level, setLevel } from "@logweave/core";
import { createRecorder } from "@logweave/testing";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { type Handler, HOSTS, listen } from "../test/hosts.ts";

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
const seen = createRecorder();
const onError = vi.fn();
const log = getLogger("/shop");
const ok: Handler = (_request, response) => response.end("ok");
const heard = (message: string) => vi.waitUntil(() => seen.messages.includes(message), 30_000);

async function finals(count = 1) {
  await vi.waitUntil(() => seen.filter({ path: "/http" }).length >= count, 30_000);
  return seen.filter({ path: "/http" });
}

function send(port: number, text: string) {
  const socket = connect(port, "127.0.0.1").on("error", () => {});
  socket.write(text);
  return socket;
}

const head = (line: string, id: string, more = "") =>
  `${line} HTTP/1.1\r\nhost: test\r\nx-request-id: ${id}\r\n${more}\r\n`;

beforeEach(() => {
  seen.clear();
  onError.mockClear();
  configure({ sinks: [seen], onError });
});

describe.each(Object.entries(HOSTS))("%s", (_name, host) => {
  const start = (handler: Handler, options = {}) => listen(host(handler, options));

  test("one record has method, path, status and duration, and no credentials", async () => {
    let handling = 0;
    const { url } = await start(async (_request, response) => {
      const began = performance.now();
      await new Promise((resolve) => setTimeout(resolve, 20));
      handling = performance.now() - began;
      response.writeHead(201, { "set-cookie": "a=SECRET" }).end();
    });
    const began = performance.now();
    const headers = { authorization: "Bearer SECRET", cookie: "a=SECRET" };
    await fetch(`${url}/a%20b?token=SECRET`, { method: "POST", headers, body: "SECRET" });
    const [{ message, level, fields }] = await finals();
    expect([message, level, seen.records.length]).toEqual(["request completed", Level.info, 1]);
    expect(fields).toEqual({
      requestId: expect.stringMatching(UUID),
      method: "POST",
      path: "/a%20b",
      status: 201,
      durationMs: expect.any(Number),
    });
    expect(fields.durationMs).toBeGreaterThanOrEqual(handling - 0.001);
    expect(fields.durationMs).toBeLessThan(performance.now() - began);
  });

  test("a target with a host in it gives only its path", async () => {
    const { port } = await start(ok);
    send(port, head("GET http://ann:SECRET@test/orders?key=SECRET", "r1"));
    expect((await finals())[0].fields.path).toBe("/orders");
  });

  test("only the named query parameters are logged", async () => {
    const { url } = await start(ok, { query: ["page", "tag", "absent"] });
    await fetch(`${url}/?page=2&token=SECRET&tag=a%20b&tag=c`);
    expect((await finals())[0].fields.query).toEqual({ page: "2", tag: ["a b", "c"] });
  });

  test.each([
    ["Root=1-67891233-abcdef;Sampled=1", /^Root=1-67891233-abcdef;Sampled=1$/],
    ['a" level=error', UUID],
    ["x".repeat(129), UUID],
    ["", UUID],
  ])("the incoming id %j is checked", async (id, expected) => {
    await fetch((await start(ok)).url, { headers: { "x-request-id": id } });
    expect((await finals())[0].fields.requestId).toMatch(expected);
  });

  test("the header can be another, or none", async () => {
    const headers = { "x-request-id": "usual", "x-trace": "other" };
    await fetch((await start(ok, { idHeader: "X-Trace" })).url, { headers });
    await fetch((await start(ok, { idHeader: false, generateId: () => "own" })).url, { headers });
    expect((await finals(2)).map((record) => record.fields.requestId)).toEqual(["other", "own"]);
  });

  test("overlapping requests keep their ids and levels in body callbacks and after awaits", async () => {
    const handler: Handler = (request, response) => {
      const name = request.url?.slice(1);
      log.info("%s began", name);
      request.on("data", () => log.info("%s data", name));
      request.on("end", async () => {
        await new Promise(setImmediate);
        log.debug("%s detail", name);
        response.on("finish", () => log.info("%s finish", name)).end();
      });
    };
    const { port } = await start(handler, { debug: (request) => request.url === "/a" });
    const sockets = ["a", "b"].map((name) =>
      send(port, head(`POST /${name}`, name, "content-length: 1\r\n")),
    );
    await Promise.all([heard("a began"), heard("b began")]);
    for (const socket of sockets) socket.write("x");
    await finals(2);

    const of = (id: string) =>
      seen.records.filter((record) => record.fields.requestId === id).map((record) => record.message);
    expect(of("a")).toEqual(["a began", "a data", "a detail", "request completed", "a finish"]);
    expect(of("b")).toEqual(["b began", "b data", "request completed", "b finish"]);
    expect(seen.records).toHaveLength(9);
    expect(log.enabled(Level.debug)).toBe(false);
  });

  test("the next request on a connection inherits nothing", async () => {
    const handler: Handler = (request, response) => log.debug("detail of %s", request.url) ?? response.end();
    const { port } = await start(handler, { debug: (request) => request.url === "/a" });
    send(port, head("GET /a", "a") + head("GET /b", "b"));
    expect((await finals(2)).map(({ fields }) => [fields.requestId, fields.path])).toEqual([
      ["a", "/a"],
      ["b", "/b"],
    ]);
    expect(seen.filter({ path: "/shop" }).map((record) => record.message)).toEqual(["detail of /a"]);
  });

  test("debug takes nothing away from a path, and ends with the request", async () => {
    setLevel("/shop", "trace");
    const db = getLogger("/db");
    let release = () => {};
    const released = new Promise<void>((resolve) => (release = resolve));
    const handler: Handler = (_request, response) => {
      log.trace("fine");
      db.debug("during");
      void released.then(() => db.debug("after") ?? db.info("background"));
      response.end();
    };
    await fetch((await start(handler, { debug: () => true })).url);
    await finals();
    release();
    await heard("background");
    expect(seen.messages).toEqual(["fine", "during", "request completed", "background"]);
  });

  test.each<[string, number, string, Handler]>([
    ["before the response", 499, "", () => {}],
    ["in its body", 499, "content-length: 9\r\n", (request) => request.on("error", () => {}).resume()],
    ["in the response", 206, "", (_request, response) => response.writeHead(206).write("part")],
    [
      "before the last bytes have left",
      200,
      "",
      (_request, response) => response.end(Buffer.alloc(64 << 20)),
    ],
  ])("a request aborted %s has its one record", async (_when, status, more, handler) => {
    const { port } = await start((request, response) => {
      response.on("close", () => log.info("closed"));
      handler(request, response);
      log.info("began");
    });
    const socket = send(port, head("POST /slow", "r1", more));
    await heard("began");
    socket.destroy();
    await heard("closed");
    const fields = {
      requestId: "r1",
      method: "POST",
      path: "/slow",
      status,
      durationMs: expect.any(Number),
      aborted: true,
    };
    expect(await finals()).toMatchObject([{ message: "request aborted", level: Level.warn, fields }]);
  });

  test("so has each that was waiting in a pipeline", async () => {
    const { port } = await start((request) => log.info(request.url));
    const socket = send(port, ["a", "b", "c"].map((name) => head(`GET /${name}`, name)).join(""));
    await heard("/c");
    socket.destroy();
    const ends = (await finals(3)).map(({ fields }) => `${fields.requestId} ${fields.path} ${fields.status}`);
    expect(ends.sort()).toEqual(["a /a 499", "b /b 499", "c /c 499"]);
  });

  test("a connection that closes after its response is no abort", async () => {
    const { port } = await start(ok);
    await once(send(port, head("GET /", "r1", "connection: close\r\n")).resume(), "close");
    expect(await finals()).toMatchObject([{ message: "request completed" }]);
  });

  test("skip hides only what went well, and fields are asked for only when there is a record", async () => {
    const fields = vi.fn((request) => ({ agent: request.headers["user-agent"], status: "not this" }));
    const handler: Handler = (request, response) => response.writeHead(Number(request.url?.slice(1))).end();
    const { url } = await start(handler, { fields, skip: (request) => request.url !== "/404" });
    for (const status of [200, 404, 503])
      await fetch(`${url}/${status}`, { headers: { "user-agent": "probe" } });
    await finals(2);
    setLevel("/http", "warn");
    for (const status of [404, 503]) await fetch(`${url}/${status}`);
    expect(await finals(3)).toMatchObject([
      { level: Level.info, fields: { status: 404, agent: "probe" } },
      { level: Level.error, message: "request failed", fields: { status: 503 } },
      { level: Level.error },
    ]);
    expect(fields).toHaveBeenCalledTimes(3);
  });

  test("hooks that fail are reported, and the request is served and logged", async () => {
    const options = { debug: async () => true, generateId: () => "a\nb", fields: () => JSON.parse("{") };
    const { url } = await start((_request, response) => log.debug("hidden") ?? response.end("ok"), options);
    expect(await (await fetch(url)).text()).toBe("ok");
    expect((await finals())[0].fields.requestId).toMatch(UUID);
    expect(seen.messages).toEqual(["request completed"]);
    expect(onError.mock.calls.map(([problem]) => problem.message)).toEqual(
      [
        "generateId must return",
        "debug hook of request logging failed: it returned a promise",
        "fields hook",
      ].map((text) => expect.stringContaining(text)),
    );
  });

  test("a bad option is named", () => {
    expect(() => host(ok, { debug: true } as never)).toThrow("Bad option debug");
    expect(() => host(ok, { log: "/http" } as never)).toThrow("Bad option log");
    expect(() => host(ok, { idHeader: "x y" })).toThrow("Bad option idHeader");
    expect(() => host(ok, { logger: log } as never)).toThrow("Unknown option logger");
  });
});
