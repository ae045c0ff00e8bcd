import { flush } from "@logweave/core";
import { textEncoder } from "@logweave/format";
import { expect, test } from "vitest";
import { log, use } from "../test/logs.ts";
import { functionSink, textSink } from "./index.ts";

test("functionSink gets records, and flush() waits for its promises", async () => {
  const seen: string[] = [];
  use(
    functionSink(async (record) => {
      await new Promise((resolve) => setTimeout(resolve, 5));
      seen.push(`later ${record.message}`);
    }),
    functionSink((record) => seen.push(record.message)),
  );
  log.info("n=%d", 1);
  await flush();
  expect(seen).toEqual(["n=1", "later n=1"]);
});

test("textSink gets the severity, and the encoder's text or else one safe line", () => {
  const seen: string[][] = [];
  const take = (level: string, text: string) => seen.push([level, text]);
  use(textSink(take), textSink(take, textEncoder({ time: false, level: false })));
  log.notice({ user: "ann" }, "a\u001b[2Jb");
  expect(seen).toEqual([
    ["notice", 'a\\u001b[2Jb user="ann"'],
    ["notice", expect.stringMatching(/^\/test a\\\w+\[2Jb user=ann$/)],
  ]);
});

test("both name what they need", () => {
  expect(() => functionSink({} as never)).toThrow("functionSink takes a function");
  expect(() => textSink(undefined as never)).toThrow("textSink takes a function");
});
