// What the tests' child processes and their workers start with. Everything here becomes a global.
import fs from "node:fs";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { binaryEncoder } from "@logweave/codec";
import * as core from "@logweave/core";
import { jsonEncoder, textEncoder } from "@logweave/format";
import * as portable from "@logweave/sinks";
import * as node from "@logweave/sinks/node";

const log = core.getLogger("/test");
const problems = [];
const inFolder = (name) => join(process.env.FOLDER, name);
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
let next = 0;

Object.assign(globalThis, core, portable, node, {
  fs,
  log,
  problems,
  inFolder,
  pause,
  encoders: { text: textEncoder({ color: false }), json: jsonEncoder(), binary: binaryEncoder() },
  use: (...sinks) => core.configure({ sinks, onError: (problem) => problems.push(problem) }),
  /** Logs numbered records, going on from the last. */
  count(records, writer = "main", padding = "") {
    for (const end = next + records; next < end; next++) log.info("record %s %d%s.", writer, next, padding);
  },
  logged: () => next,
  turn: () => new Promise((resolve) => setImmediate(resolve)),
  /** Tells the test something, at once. */
  say: (name, value = true) => fs.appendFileSync(process.env.SAID, `${JSON.stringify([name, value])}\n`),
  async until(holds) {
    while (!holds()) await pause(5);
  },
  told: (name) => globalThis.until(() => fs.existsSync(`${process.env.SAID}.${name}`)),
  stayIdle: () => setInterval(() => {}, 1000),
  inWorker: (code) =>
    new Worker(`import(${JSON.stringify(import.meta.url)}).then(async () => { ${code} })`, {
      eval: true,
      execArgv: [],
    }),
});
