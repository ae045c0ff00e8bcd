// Measures what the plugin adds to a build of generated TypeScript files. Each build is a new process.
// Usage: node bench/build-time.mjs [--files 1000] [--runs 5] [--bundler esbuild] [--bundler vite]
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { CALLS, generate } from "./generate.mjs";

const VARIANTS = { "no plugin": null, plugin: {}, 'plugin, keep: "info"': { keep: "info" } };

const { values } = parseArgs({
  options: {
    files: { type: "string", default: "1000" },
    runs: { type: "string", default: "5" },
    bundler: { type: "string", multiple: true, default: ["esbuild", "vite"] },
  },
});
const [files, runs] = [Number(values.files), Number(values.runs)];
if (![files, runs].every((count) => Number.isInteger(count) && count > 0)) {
  throw new TypeError("--files and --runs take a whole number above 0");
}

function timeBuild(root, bundler, options) {
  const script = fileURLToPath(new URL("build-once.mjs", import.meta.url));
  const time = execFileSync(process.execPath, [script, bundler, root, JSON.stringify(options)]);
  checkOutput(readFileSync(join(root, "out/main.js"), "utf8"), options);
  return Number(time);
}

/** A build that did not do the work must not be timed. */
function checkOutput(output, options) {
  const count = (pattern) => output.match(pattern)?.length ?? 0;
  const found = { debug: count(/debug text/g), located: count(/\.from\("src\//g) };
  const debug = options?.keep ? 0 : CALLS.debug * files;
  const wanted = { debug, located: options ? debug + CALLS.other * files : 0 };
  if (found.debug !== wanted.debug || found.located !== wanted.located) {
    throw new Error(`The output has ${JSON.stringify(found)}, and should have ${JSON.stringify(wanted)}`);
  }
}

function measure(root, bundler) {
  const times = Object.fromEntries(Object.keys(VARIANTS).map((name) => [name, []]));
  // The variants take turns, so that a busy moment of the machine does not fall on one alone.
  for (let run = 0; run < runs; run++) {
    for (const [name, options] of Object.entries(VARIANTS))
      times[name].push(timeBuild(root, bundler, options));
  }
  const median = (list) => list.toSorted((left, right) => left - right)[list.length >> 1];
  for (const [name, list] of Object.entries(times)) {
    const range = `${Math.round(Math.min(...list))} to ${Math.round(Math.max(...list))}`;
    const added = VARIANTS[name] ? ((median(list) - median(times["no plugin"])) / files).toFixed(2) : "";
    console.log(`| ${bundler} | ${name} | ${Math.round(median(list))} | ${range} | ${added} |`);
  }
}

const root = realpathSync(mkdtempSync(join(tmpdir(), "logweave-bench-")));
try {
  const lines = generate(root, files);
  console.log(
    `${files} files, ${lines} lines, ${(CALLS.debug + CALLS.other) * files} log calls, with source maps.`,
  );
  console.log(
    `${runs} runs on Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}.\n`,
  );
  console.log(
    "| Bundler | Build | Median, ms | Range, ms | Added for each file, ms |\n| --- | --- | --: | --: | --: |",
  );
  for (const bundler of values.bundler) measure(root, bundler);
} finally {
  rmSync(root, { recursive: true, force: true });
}
