import { shutdown } from "@logweave/core";
import { expect, test } from "vitest";
import { listSink, log, use } from "../../test/logs.ts";
import { teeSink } from "./tee.ts";

test("a sink that fails in every way keeps nothing from the next", async () => {
  const fail = () => {
    throw new Error("broken");
  };
  const [first, last] = [listSink(), listSink()];
  const problems = use(teeSink(first, { write: fail, close: fail }, last));
  log.info("one");
  await shutdown();
  expect([first.messages(), last.messages(), last.calls]).toEqual([["one"], ["one"], ["close"]]);
  expect(problems.map(({ lost }) => lost)).toEqual([1, 0]);
});
