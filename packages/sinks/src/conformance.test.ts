import { createWriteStream, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Sink } from "@logweave/core";
import { assertConforms, sinkConformance } from "@logweave/testing";
import { test } from "vitest";
import { newFolder } from "../test/child.ts";
import { encoders, FORMATS } from "../test/logs.ts";
import { filterSink, flightRecorder, holdSink, repeatSink, streamSink, teeSink } from "./index.ts";
import { fileSink } from "./node/index.ts";

const file = (path: string) => fileSink(path, encoders.json);

const SINKS: Record<string, (path: string) => Sink> = {
  "a background file": (path) => fileSink(path, encoders.json, { background: true, maxWait: 30_000 }),
  "a Node stream": (path) => streamSink(createWriteStream(path), encoders.json),
  "a web stream": (path) =>
    streamSink(
      new WritableStream({ write: (chunk) => writeFileSync(path, chunk, { flag: "a" }) }),
      encoders.json,
    ),
  "a tee": (path) => teeSink(file(path)),
  "a filter": (path) => filterSink(file(path), () => true),
  "a repeat sink": (path) => repeatSink(file(path)),
  "a hold sink": (path) => holdSink(file(path)),
  "a flight recorder": (path) => flightRecorder(file(path), { trigger: "all" }).sinks?.[0] as Sink,
};
for (const format of FORMATS.filter((each) => each !== "binary"))
  SINKS[`a ${format} file`] = (path) => fileSink(path, encoders[format]);

test.each(Object.entries(SINKS))("%s passes the conformance suite", (_, make) => {
  const open = () => {
    const path = join(newFolder(), "log");
    writeFileSync(path, "");
    return { sink: make(path), read: () => readFileSync(path, "utf8") };
  };
  return assertConforms(sinkConformance(open, { timeout: 30_000 }));
});
