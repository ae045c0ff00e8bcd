import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { configure, getLogger, setClock, setEnabled, setThread, shutdown } from "@logweave/core";
import { afterEach } from "vitest";

export const log = getLogger("/test");

export function memorySink(extra = {}) {
  const records = [];
  return {
    records,
    flushes: 0,
    closes: 0,
    get messages() {
      return records.map((record) => record.message);
    },
    write: (record) => void records.push(record),
    flush() {
      this.flushes++;
    },
    close() {
      this.closes++;
    },
    ...extra,
  };
}

/** Configures a main channel that keeps its records, and collects what `onError` hears. */
export function start(options = {}, outside = {}) {
  const sink = Object.assign(memorySink(), { problems: [] });
  configure({ sinks: [sink], onError: (problem) => sink.problems.push(problem), ...options }, outside);
  return sink;
}

/** The one record that `call` makes. */
export function recordOf(call, options = {}) {
  const { records } = start({ level: "all", ...options });
  call();
  if (records.length !== 1) throw new Error(`expected one record, and got ${records.length}`);
  return records[0];
}

/** Runs a module against the built packages, in a process of its own. */
export function runModule(code, flags = []) {
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  return spawnSync(process.execPath, [...flags, "--input-type=module", "-e", code], {
    cwd,
    encoding: "utf8",
  });
}

export const tick = () => new Promise((resolve) => setImmediate(resolve));

afterEach(async () => {
  setClock();
  setEnabled(true);
  setThread({ name: undefined, rate: undefined });
  await shutdown({ timeout: 10 });
});
