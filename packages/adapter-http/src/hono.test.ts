import { getRequestListener } from "@hono/node-server";
import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import { configure, getLogger } from "@logweave/core";
import { createRecorder } from "@logweave/testing";
import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { requestId } from "hono/request-id";
import { streamText } from "hono/streaming";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { listen } from "../test/hosts.ts";
import { honoLogger } from "./index.ts";

const seen = createRecorder();
const log = getLogger("/shop");
const final = () => seen.waitFor({ path: "/http" }, { timeout: 30_000 });
const headers = { "x-request-id": "r1" };

const app = new Hono()
  .use(honoLogger({ debug: (context) => context.req.query("debug") === "1" }))
  .post(
    "/orders",
    async (context) =>
      log.debug("got %s", await context.req.text()) ?? context.text(context.get("requestId")),
  )
  .get("/moved", () => Response.redirect("http://127.0.0.1/", 302))
  .get("/denied", () => Promise.reject(new HTTPException(401, { message: "SECRET is wrong" })))
  .get("/fail", () => Promise.reject(new RangeError("boom")))
  .get("/odd", () => Promise.reject("not an error"))
  .get("/slow", () => new Promise(() => log.info("began")))
  .onError((error, context) =>
    error instanceof HTTPException ? error.getResponse() : context.text("", 500),
  );

beforeEach(() => {
  seen.clear();
  configure({ sinks: [seen] });
});

const overSocket = async (path: string, init: RequestInit) =>
  fetch((await listen(getRequestListener(app.fetch, { overrideGlobalObjects: false }))).url + path, {
    redirect: "manual",
    ...init,
  });

describe.each([
  ["with web requests alone", async (path: string, init: RequestInit) => app.request(path, init)],
  ["on Node", overSocket],
])("%s", (_name, request) => {
  test("the id and the level reach the handler", async () => {
    const response = await request("/orders?debug=1&key=SECRET", { method: "POST", body: "tea", headers });
    expect([await response.text(), response.headers.get("x-request-id")]).toEqual(["r1", "r1"]);
    await final();
    expect(seen.records.map((record) => [record.message, record.fields])).toEqual([
      ["got tea", { requestId: "r1" }],
      [
        "request completed",
        { requestId: "r1", method: "POST", path: "/orders", status: 200, durationMs: expect.any(Number) },
      ],
    ]);
  });

  test.each([
    ["/moved", 302, undefined],
    ["/denied", 401, undefined],
    ["/missing", 404, undefined],
    ["/fail", 500, expect.objectContaining({ type: "RangeError" })],
  ])("%s has its status, and the id comes back", async (path, status, err) => {
    const response = await request(path, { headers });
    const { fields } = await final();
    expect([response.status, response.headers.get("x-request-id")]).toEqual([status, "r1"]);
    expect([fields.status, fields.err]).toEqual([status, err]);
  });

  test("what Hono does not catch is logged", async () => {
    await request("/odd", { headers }).catch(() => {});
    expect((await final()).fields).toMatchObject({ requestId: "r1", status: 500, err: "not an error" });
  });

  test("an abort is logged while the handler still hangs", async () => {
    const controller = new AbortController();
    request("/slow", { headers, signal: controller.signal }).catch(() => {});
    await seen.waitFor("began", { timeout: 30_000 });
    controller.abort();
    expect((await final()).fields).toMatchObject({
      requestId: "r1",
      path: "/slow",
      status: 499,
      aborted: true,
    });
  });
});

test("on Node, a streamed response is logged when it ends, and debug lasts until then", async () => {
  let release = () => {};
  const streaming = new Hono().use(honoLogger({ debug: () => true })).get("/", (context) =>
    streamText(context, async (stream) => {
      await stream.write("first");
      await new Promise<void>((resolve) => (release = resolve));
      log.debug("last part");
    }),
  );
  const response = await fetch(
    (await listen(getRequestListener(streaming.fetch, { overrideGlobalObjects: false }))).url,
  );
  release();
  await response.text();
  await final();
  expect(seen.messages).toEqual(["last part", "request completed"]);
});

test("on Node, a handler may answer through Node's response", async () => {
  const direct = new Hono()
    .use(honoLogger())
    .get("/", ({ env }) => env.outgoing.end("ok") && RESPONSE_ALREADY_SENT);
  const returned = vi.fn(direct.fetch);
  const response = await fetch((await listen(getRequestListener(returned))).url, { headers });
  expect([await response.text(), response.headers.get("x-request-id")]).toEqual(["ok", "r1"]);
  expect(await returned.mock.results[0].value).toBe(RESPONSE_ALREADY_SENT);
});

test("Hono's own request id is used, and a sub-application adds no second record", async () => {
  const inner = new Hono().use(honoLogger()).get("/", (context) => context.text(""));
  await new Hono()
    .use(requestId({ generator: () => "theirs" }), honoLogger())
    .route("/api", inner)
    .request("/api");
  expect(seen.records).toMatchObject([{ fields: { requestId: "theirs", path: "/api" } }]);
});

test("a body that does not parse is not quoted", async () => {
  const parsing = new Hono()
    .use(honoLogger())
    .post("/", async (context) => context.json(await context.req.json()))
    .onError((_error, context) => context.text("", 500));
  await parsing.request("/", { method: "POST", body: '{"pw":SECRET}' });
  const { fields } = await final();
  expect(fields.err).toMatchObject({ type: "SyntaxError" });
  expect(JSON.stringify(fields)).not.toContain("SECRET");
});
