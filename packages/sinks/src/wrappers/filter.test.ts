import { defineLevel, Level, setLevel } from "@logweave/core";
import { expect, test } from "vitest";
import { listSink, log, use } from "../../test/logs.ts";
import { filterSink } from "./filter.ts";

test("a function decides alone", () => {
  const inner = listSink();
  use(filterSink(inner, (record) => record.fields.user === "ann"));
  log.info({ user: "ann" }, "hers");
  log.always({ user: "bob" }, "his");
  expect(inner.messages()).toEqual(["hers"]);
});

test("a mask means what it does in a rule, for levels that are defined later too", () => {
  const inner = listSink({ role: "stderr" });
  use(filterSink(inner, "warn,+late"));
  setLevel("/", "all");
  log.info("info");
  log.warn("warn");
  log.at(defineLevel("late", { severity: "debug" }), "late");
  log.at(defineLevel("other", { severity: "debug" }), "other");
  log.always("always");
  log.at(Level.info | Level.stderr, "copy");
  expect(inner.messages()).toEqual(["warn", "late", "always", "copy"]);
});

test("a bad mask is named", () => {
  expect(() => filterSink(listSink(), "wran")).toThrow(/^Bad filterSink condition: .*did you mean "warn"/);
});
