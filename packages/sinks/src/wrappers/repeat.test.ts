import { flush, getLogger, setClock } from "@logweave/core";
import { afterEach, expect, test, vi } from "vitest";
import { listSink, log, use } from "../../test/logs.ts";
import { repeatSink } from "./repeat.ts";

afterEach(() => void vi.useRealTimers());

function started(own = {}) {
  const inner = listSink(own);
  use(repeatSink(inner, { interval: 60_000 }));
  return inner;
}

test("the first goes out at once, and the count before the next different record", () => {
  const inner = started();
  for (let index = 0; index < 4; index++) log.warn({ host: { name: "db" } }, "retry %d", 1);
  expect(inner.messages()).toEqual(["retry 1"]);
  log.info("done");
  expect(inner.messages()).toEqual(["retry 1", "the last message was repeated 3 times", "done"]);
  expect(inner.records[1]).toMatchObject({
    path: "/test",
    levelInfo: { name: "warn" },
    entries: ["repeated", 3],
  });
});

test("records that differ in anything are all kept", () => {
  const inner = started();
  log.info("a %d", 1);
  log.info("a %d", 2);
  log.info("a %d", "2");
  log.warn("a %d", "2");
  getLogger("/other").warn("a %d", "2");
  log.info({ request: { id: 1 } }, "b");
  log.info({ request: { id: 2 } }, "b");
  expect(inner.records.filter((record) => /^[ab]/.test(record.message))).toHaveLength(7);
});

test("a flush ends the run", async () => {
  const inner = started();
  log.info("same");
  log.info("same");
  await flush();
  log.info("same");
  await flush();
  expect(inner.messages()).toEqual(["same", "the last message was repeated 1 time", "same"]);
});

test("the interval ends the run, and a sink that logs then is not re-entered", () => {
  vi.useFakeTimers();
  const events: string[] = [];
  started({
    write({ message }: { message: string }) {
      if (message.includes("repeated")) log.info("from the sink");
      events.push(message);
    },
  });
  log.info("same");
  log.info("same");
  vi.advanceTimersByTime(60_000);
  expect(events).toEqual(["same", "the last message was repeated 1 time", "from the sink"]);
});

test("the interval also ends a run in a loop that never yields", () => {
  const inner = started();
  for (const seconds of [0, 20, 40, 60, 200]) {
    setClock(() => seconds * 1e6);
    log.info("same");
  }
  expect(inner.messages()).toEqual(["same", "the last message was repeated 2 times", "same", "same"]);
});
