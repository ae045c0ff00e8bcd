import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

/** The `define` option that puts the background thread's program into the sink, for the build and for tests. */
export function inlineWorker(): Record<string, string> {
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(new URL("src/node/background/worker.ts", import.meta.url))],
    bundle: true,
    format: "iife",
    minify: true,
    platform: "node",
    target: "es2022",
    write: false,
  });
  return { LOGWEAVE_WORKER_SOURCE: JSON.stringify(outputFiles[0]?.text) };
}
