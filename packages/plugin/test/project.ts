import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import * as core from "@logweave/core";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { onTestFinished } from "vitest";
import logweave from "../src/esbuild.ts";
import type { PluginOptions } from "../src/index.ts";

/** From name to content. The first is the entry point. */
export type Files = Record<string, string | Uint8Array>;

export const HEADER = 'import { getLogger, Level } from "logweave"; const log = getLogger("/app");';

/** Writes the files to a folder that lasts until the test ends. */
export function writeProject(files: Files, folder = emptyFolder()): string {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

function emptyFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "logweave-plugin-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Gives a bundle the core of this process, so that a test can configure it and hear from it. */
const sharedCore: Plugin = {
  name: "shared-core",
  setup(build) {
    build.onResolve({ filter: /^(logweave|@logweave\/core)$/ }, () => ({
      path: "core",
      namespace: "shared",
    }));
    build.onLoad({ filter: /./, namespace: "shared" }, () => ({
      contents: `export const { ${Object.keys(core).join()} } = core;`,
    }));
  },
};

/** Bundles with the plugin, or without it if `options` is false. */
export async function bundle(files: Files, options: PluginOptions | false = {}, more: BuildOptions = {}) {
  const result = await build({
    absWorkingDir: writeProject(files),
    entryPoints: Object.keys(files).slice(0, 1),
    bundle: true,
    write: false,
    format: "esm",
    target: "es2022",
    jsxFactory: "element",
    logLevel: "silent",
    ...more,
    plugins: [sharedCore, ...(options ? [logweave(options)] : [])],
  });
  return result.outputFiles?.[0]?.text as string;
}

export interface Outcome {
  records: core.LogRecord[];
  /** What the program passed to `see(value)`, and to `costly(value)`, which stands for work in an argument. */
  seen: unknown[];
  costs: unknown[];
}

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

export async function run(code: string, level = "all"): Promise<Outcome> {
  const outcome: Outcome = { records: [], seen: [], costs: [] };
  const sinks = [{ write: (record: core.LogRecord) => void outcome.records.push(record) }];
  core.configure({ level, sinks, channels: { audit: { level: "all", sinks } } });
  const noting = (list: unknown[]) => (value: unknown) => list.push(value) && value;
  const element = (type: unknown, props: unknown, ...children: unknown[]) => ({ type, props, children });
  const program = new AsyncFunction("core", "see", "costly", "element", code);
  await program(core, noting(outcome.seen), noting(outcome.costs), element);
  return outcome;
}

export function messages({ records }: Outcome): string[] {
  return records.map((record) => record.message);
}
