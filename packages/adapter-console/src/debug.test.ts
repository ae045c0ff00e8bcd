import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { watchDebugFile } from "@logweave/config/node";
import { applySource, configure, getLogger, setLevel, withLevel } from "@logweave/core";
import { createRecorder } from "@logweave/testing";
import createDebug from "debug";
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { captureDebug } from "./index.ts";

const seen = createRecorder();
const printed = vi.fn();
/** Made, and asked, before the capture, as a library's instance would be. */
let early: createDebug.Debugger;
let restore: () => void;

beforeEach(() => {
  seen.clear();
  printed.mockClear();
  createDebug.disable();
  createDebug.log = printed;
  configure({ sinks: [seen], redact: ["password"] });
  early = createDebug("app:db");
  early("off");
  restore = captureDebug(createDebug);
});

afterEach(() => restore());

test("a .debug file switches an earlier instance on and off, with DEBUG unset", async () => {
  const folder = mkdtempSync(join(tmpdir(), "logweave-debug-"));
  const path = join(folder, ".debug");
  const watcher = watchDebugFile((file) => applySource("file", file?.channels ?? {}), { path });
  onTestFinished(() => {
    watcher.close();
    rmSync(folder, { recursive: true });
  });

  writeFileSync(path, "/app/db debug\n");
  await vi.waitUntil(() => early.enabled, 30_000);
  early("took %d ms", 3);
  early.extend("pool")("below");
  createDebug("app:web")("beside");
  writeFileSync(path, "/app/db info\n");
  await vi.waitUntil(() => !early.enabled, 30_000);
  early("off again");

  expect(seen.records).toMatchObject([
    { path: "/app/db", levelInfo: { name: "debug" }, template: "took %d ms", args: [3] },
    { path: "/app/db/pool", template: "below" },
  ]);
  expect(process.env.DEBUG).toBeUndefined();
  expect(printed).not.toHaveBeenCalled();
});

test("withLevel reaches it for one task alone", () => {
  withLevel("debug", () => early("inside"));
  early("outside");
  expect(seen.messages).toEqual(["inside"]);
});

test("values stay values, so they are redacted, and an error is err", () => {
  setLevel("/app", "debug");
  const error = new Error("boom");
  early("%o %O 100%%", { password: "x" }, [1]);
  early({ password: "x" });
  early(error);
  early("%cstyled", "color: red");
  expect(seen.records).toMatchObject([
    { message: '{ password: "[Redacted]" } [1] 100%' },
    { fields: { password: "[Redacted]" } },
    { message: "boom", fields: { err: { stack: error.stack } } },
    { message: "styled" },
  ]);
});

test("a custom formatter runs, but only when its namespace is on", () => {
  createDebug.formatters.h = vi.fn((bytes) => bytes.toString("hex"));
  early("%h", Buffer.from("no"));
  setLevel("/app", "debug");
  early("%h and %s", Buffer.from("ok"), "more");
  expect(seen.messages).toEqual(["6f6b and more"]);
  expect(createDebug.formatters.h).toHaveBeenCalledTimes(1);
});

test("DEBUG and an instance's own switch still turn it on, unless a rule says off", () => {
  const forced = Object.assign(createDebug("app:forced"), { enabled: true });
  const speak = (text: string) => [early, forced, createDebug("app:web")].map((debug) => debug(text));
  speak("first");
  createDebug.enable("app:*,-app:web");
  speak("second");
  setLevel("/app", "off");
  speak("third");
  expect(seen.records.map((record) => `${record.path} ${record.message}`)).toEqual([
    "/app/forced first",
    "/app/db second",
    "/app/forced second",
  ]);
});

test("an instance with its own log function is captured, and keeps it", () => {
  const own = vi.fn();
  early.log = own;
  setLevel("/app", "debug");
  early("hello");
  expect([seen.messages, own.mock.calls, early.log]).toEqual([["hello"], [], own]);
});

test("a sink that uses debug does not feed itself", () => {
  configure({ level: "debug", sinks: [seen, { write: () => early("sending %o", 1) }] });
  getLogger("/app").info("one");
  expect(printed).not.toHaveBeenCalled();
  createDebug.enable("app:db");
  getLogger("/app").info("two");
  expect(seen.messages).toEqual(["one", "two"]);
  expect(printed.mock.calls.map(([text]) => text)).toEqual([expect.stringContaining("sending 1")]);
});

test("undoing it gives debug back its own behaviour, with what was enabled meanwhile", () => {
  setLevel("/", "debug");
  const other = createDebug("other");
  expect(other.enabled).toBe(true);
  createDebug.enable("app:db");
  restore();
  early("printed");
  other("silent");
  expect([seen.messages, createDebug.namespaces]).toEqual([[], "app:db"]);
  expect(printed.mock.calls.map(([text]) => text)).toEqual([expect.stringContaining("printed")]);
});

test("a path goes before the namespace", () => {
  setLevel("/vendor", "debug");
  const undo = captureDebug(createDebug, { path: "/vendor" });
  early("hello");
  undo();
  expect(seen.records.map((record) => record.path)).toEqual(["/vendor/app/db"]);
});

test("an instance in place of the package is refused", () => {
  expect(() => captureDebug(early as never)).toThrow("takes the debug package");
});
