import { once } from "node:events";
import { connect } from "node:net";
import { configure, getLogger } from "@logweave/core";
import { createRecorder } from "@logweave/testing";
import express from "express";
import { beforeEach, expect, test } from "vitest";
import { listen } from "../test/hosts.ts";
import { expressLogger } from "./index.ts";

const seen = createRecorder();
const final = () => seen.waitFor({ path: "/http" }, { timeout: 30_000 });
const post = (url: string, body: string) =>
  fetch(url, { method: "POST", body, headers: { "content-type": "application/json", "x-request-id": "r1" } });

function shop() {
  const requests = expressLogger({ fields: (request: express.Request) => ({ route: request.route?.path }) });
  const router = express.Router().use(requests, express.json({ limit: "5mb" }));
  router.post("/orders/:id", (_request, response) => getLogger("/db").info("saved") ?? response.json({}));
  router.post("/fail", () => Promise.reject(new RangeError("boom")));
  return listen(express().set("env", "test").use("/api", router).use(requests.errors));
}

beforeEach(() => {
  seen.clear();
  configure({ sinks: [seen] });
});

test("the id survives express.json, and the path has the mount point", async () => {
  const response = await post(`${(await shop()).url}/api/orders/7`, JSON.stringify(["x".repeat(1e6)]));
  expect((await final()).fields).toMatchObject({ path: "/api/orders/7", route: "/orders/:id", status: 200 });
  expect(seen.assertLogged("saved").fields).toEqual({ requestId: "r1" });
  expect(response.headers.get("x-request-id")).toBe("r1");
});

test("the error middleware puts the error in the record, and Express still answers", async () => {
  const response = await post(`${(await shop()).url}/api/fail`, "{}");
  expect(response.status).toBe(500);
  expect(await final()).toMatchObject({
    message: "request failed",
    fields: { requestId: "r1", err: { type: "RangeError" } },
  });
});

test("a body that does not parse is not quoted", async () => {
  await post(`${(await shop()).url}/api/orders/7`, '{"password": SECRET}');
  const { fields } = await final();
  expect(fields.status).toBe(400);
  expect(JSON.stringify(fields)).not.toContain("SECRET");
});

test("nor is it when the application answers every error with 500", async () => {
  const requests = expressLogger();
  const blunt = (_error, _request, response, _next) => response.sendStatus(500);
  await post((await listen(express().use(requests, express.json(), requests.errors, blunt))).url, "[SECRET]");
  const { fields } = await final();
  expect([fields.status, fields.err]).toEqual([500, undefined]);
});

test("a request that was aborted before it reached the logger has its record", async () => {
  const app = express().use(async (_request, response, next) => {
    socket.destroy();
    await once(response, "close");
    next();
  });
  const { port } = await listen(app.use(expressLogger({ debug: () => true })));
  const socket = connect(port, "127.0.0.1");
  socket.write("GET /late HTTP/1.1\r\nhost: test\r\n\r\n");
  expect((await final()).fields).toMatchObject({ path: "/late", status: 499, aborted: true });
});
