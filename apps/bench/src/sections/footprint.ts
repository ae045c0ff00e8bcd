import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { HOME, interleave, number, runNode, type Section, table } from "../harness.ts";

const FIRST_LINES: Readonly<Record<string, (load: (name: string) => string) => string>> = {
  logweave: (load) => `${load("logweave")}.getLogger("/app").info("started")`,
  pino: (load) => `${load("pino")}.pino().info("started")`,
};

export const startup: Section = async ({ rounds }) => {
  const measure = (name: string, type: "module" | "commonjs"): number => {
    const load = (id: string): string => (type === "module" ? `(await import("${id}"))` : `require("${id}")`);
    const code = `const start = performance.now(); ${FIRST_LINES[name]?.(load)};
      process.on("exit", () => console.log(performance.now() - start));`;
    const file = join(HOME, "dist", `startup-${name}.${type === "module" ? "mjs" : "cjs"}`);
    writeFileSync(file, code);
    const lines = runNode([file]).trimEnd().split("\n");
    if (!lines[0]?.includes("started")) throw new Error(`${name} did not log its line`);
    return Number(lines[1]);
  };
  const results = await interleave(Object.keys(FIRST_LINES), rounds * 10, (name) => ({
    esm: measure(name, "module"),
    commonjs: measure(name, "commonjs"),
  }));
  return table(
    ["", "ESM, ms", "CommonJS, ms"],
    [...results].map(([name, samples]) => [name, samples.describe("esm"), samples.describe("commonjs")]),
  );
};

const PROGRAMS: Readonly<Record<string, string>> = {
  "a library: `getLogger`": 'export { getLogger } from "@logweave/core";',
  "`getLogger`, `configure` and `consoleSink`":
    'export { getLogger, configure } from "@logweave/core"; export { consoleSink } from "@logweave/sinks";',
  "all of `core`, and `consoleSink`":
    'export * from "@logweave/core"; export { consoleSink } from "@logweave/sinks";',
};

export const size: Section = async () => {
  const rows: string[][] = [];
  for (const [title, contents] of Object.entries(PROGRAMS)) {
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: HOME },
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
      // The workspace's own settings would resolve the packages to their source.
      tsconfigRaw: {},
    });
    const code = outputFiles[0]?.contents as Uint8Array;
    rows.push([title, number(code.length), number(gzipSync(code, { level: 9 }).length)]);
  }
  return table(["", "minified, bytes", "and gzipped"], rows);
};
