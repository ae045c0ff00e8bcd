import { readFileSync } from "node:fs";
import { join } from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { BUNDLERS, type Bundler } from "../../test/bundlers.ts";
import { writeProject } from "../../test/project.ts";

/** Each `mark("n")` has to be traced to its own line and column. */
const CODE = `import { getLogger, Level } from "@logweave/core";
const log = getLogger("/é😀"), mark = console.log;
mark("1"); log.debug("gone",
  "over", "lines"); mark("2");
log.info("%s", mark("3")); mark("4");
mark("5", log.child(mark("6")).warn\`\${mark("7")}\`, mark("8"));
if (log.enabled(Level.debug)) {
  log.info("gone");
} else mark("9");
log.at(mark("10"), mark("11")); mark("12");
`;

function marks(code: string) {
  const found = code
    .split("\n")
    .flatMap((text, index) =>
      [...text.matchAll(/mark\("(\d+)"/g)].map(
        (match) => [match[1], { line: index + 1, column: match.index }] as const,
      ),
    );
  return new Map(found);
}

function expectTraced(root: string, source: RegExp): void {
  const map = new TraceMap(readFileSync(join(root, "out/main.cjs.map"), "utf8"));
  const generated = marks(readFileSync(join(root, "out/main.cjs"), "utf8"));
  expect(generated.size).toBe(12);
  for (const [name, position] of generated) {
    const wanted = { ...marks(CODE).get(name), source: expect.stringMatching(source) };
    expect(originalPositionFor(map, position), `mark ${name}`).toMatchObject(wanted);
  }
  expect(map.sourcesContent).toContain(CODE);
}

test.each(["esbuild", "rollup", "vite", "webpack"])(
  "with %s, the map leads back to the source",
  async (name) => {
    const root = writeProject({ "src/main.js": CODE });
    await (BUNDLERS[name] as Bundler)(root, { keep: "info" });
    expectTraced(root, /^(\.\.|webpack:\/\/.*)\/src\/main\.js$/);
  },
);

describe("with esbuild, a file that was compiled before", () => {
  const build = BUNDLERS.esbuild as Bundler;

  test.each(["inline", "linked"] as const)("is traced through its own %s map", async (sourcemap) => {
    const root = writeProject({ "original/main.ts": CODE });
    buildSync({ absWorkingDir: root, entryPoints: ["original/main.ts"], outdir: "src", sourcemap });
    await build(root, { keep: "info" });
    expectTraced(root, /^\.\.\/original\/main\.ts$/);
  });

  test.each(["missing.map", "broken.map"])("is the end of the trace if its map is %s", async (name) => {
    const root = writeProject({
      "src/main.js": `${CODE}//# sourceMappingURL=${name}`,
      "src/broken.map": "{",
    });
    await build(root, { keep: "info" });
    const map = new TraceMap(readFileSync(join(root, "out/main.cjs.map"), "utf8"));
    expect(map.sources).toEqual(["../src/main.js"]);
  });
});
