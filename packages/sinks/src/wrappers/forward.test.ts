import { flush, getStats, type Sink } from "@logweave/core";
import { describe, expect, test } from "vitest";
import { listSink, log, use } from "../../test/logs.ts";
import { filterSink, flightRecorder, holdSink, repeatSink, teeSink } from "../index.ts";

const WRAPPERS: Record<string, (sink: Sink) => Sink> = {
  teeSink: (sink) => teeSink({ write() {} }, sink),
  filterSink: (sink) => filterSink(sink, "info"),
  repeatSink,
  holdSink,
  flightRecorder: (sink) => flightRecorder(sink).sinks?.[0] as Sink,
};

describe.each(Object.entries(WRAPPERS))("%s", (name, wrap) => {
  test("forwards flush, reopen and close, and the sink's properties as they change", () => {
    const inner = listSink({ file: "one.log", role: "stderr", wantsSource: true });
    const sink = wrap(inner);
    sink.flush?.();
    sink.reopen?.();
    sink.close?.();
    inner.file = "two.log";
    expect(inner.calls).toEqual(["flush", "reopen", "close"]);
    expect([sink.file, sink.role, sink.wantsSource]).toEqual(["two.log", "stderr", true]);
  });

  test("closes a sink that has no close by flushing it", () => {
    const inner = listSink({ close: undefined });
    wrap(inner).close?.();
    expect(inner.calls).toEqual(["flush"]);
  });

  test("lets flush() wait for a slow sink, and counts what it rejects", async () => {
    const write = () => new Promise<void>((_, reject) => setTimeout(reject, 5, new Error("no")));
    const problems = use(wrap({ write }));
    const before = getStats().lost;
    log.error("one");
    await flush();
    expect([getStats().lost - before, problems.length]).toEqual([1, 1]);
  });

  test("refuses what is no sink", () => {
    expect(() => wrap({} as Sink)).toThrow(`${name} takes a sink`);
  });
});
