import { spawnSync } from "node:child_process";
import { once } from "node:events";
import http2 from "node:http2";
import { configure, getLogger } from "@logweave/core";
import { createRecorder } from "@logweave/testing";
import { beforeEach, expect, test, vi } from "vitest";
import { listen } from "../test/hosts.ts";
import { getRequestId, logRequests } from "./index.ts";

const seen = createRecorder();
const logged = (count: number) => vi.waitUntil(() => seen.records.length >= count, 30_000);

beforeEach(() => {
  seen.clear();
  configure({ sinks: [seen] });
});

test("the handler and the client learn the id, and two loggers make one record", async () => {
  const inner = logRequests((request, response) => response.end(getRequestId(request)));
  const response = await fetch((await listen(logRequests(inner, { log: getLogger("/web") }))).url);
  const requestId = await response.text();
  await logged(1);
  expect(response.headers.get("x-request-id")).toBe(requestId);
  expect(seen.records).toMatchObject([{ path: "/web", fields: { requestId } }]);
});

test.each(["sync plain", "sync debug", "async plain", "async debug"])(
  "a listener that throws (%s) is logged, and ends the process as before",
  (mode) => {
    const script = `${import.meta.dirname}/../test/crash.mjs`;
    const run = spawnSync(process.execPath, [script, ...mode.split(" ")], {
      encoding: "utf8",
      timeout: 50_000,
    });
    expect([run.status, run.stderr]).toEqual([1, expect.stringContaining("Error: boom")]);
    expect(JSON.parse(run.stdout)).toMatchObject({
      message: "request failed",
      fields: { requestId: expect.any(String), path: "/pay", status: 500, err: { message: "boom" } },
    });
  },
);

test("HTTP/2 streams complete and abort", async () => {
  const listener = logRequests((request, response) =>
    request.url === "/done" ? response.end("ok") : getLogger().info("began"),
  );
  const client = http2.connect((await listen(http2.createServer(listener))).url);
  await once(client.request({ ":path": "/done" }).resume(), "close");
  const stream = client.request({ ":path": "/slow" });
  await logged(2);
  stream.close(http2.constants.NGHTTP2_CANCEL);
  await logged(3);
  client.close();
  expect(seen.filter({ path: "/http" })).toMatchObject([
    { message: "request completed", fields: { path: "/done", status: 200 } },
    { message: "request aborted", fields: { path: "/slow", status: 499 } },
  ]);
});

test("options in place of the listener are refused", () => {
  expect(() => logRequests({} as never)).toThrow("takes a listener");
});
