import { execFile } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import * as esbuild from "esbuild";
import { createServer } from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import { BUNDLERS, esbuildOptions, runWebpack, webpackConfiguration } from "../test/bundlers.ts";
import { bundle, type Files, HEADER, run, writeProject } from "../test/project.ts";
import forVite from "./vite.ts";

const PACKAGE = fileURLToPath(new URL("..", import.meta.url));

function shop(changes: Files = {}): string {
  const root = writeProject({});
  cpSync(join(PACKAGE, "test/shop"), root, { recursive: true });
  return writeProject(changes, root);
}

async function node(...args: string[]): Promise<string[]> {
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: PACKAGE });
  return stdout.trimEnd().split("\n");
}

const runBuilt = (root: string) => node("--enable-source-maps", join(root, "out/main.cjs"));
const built = (root: string) => readFileSync(join(root, "out/main.cjs"), "utf8");

const AUDIT_LOG =
  'import { getLogger } from "@logweave/core"; export const log = getLogger("/shop").to("audit");';

describe.each(Object.entries(BUNDLERS))("%s", (_, build) => {
  const ending = [
    "src/cart.ts:16 audited tea",
    "src/cart.ts:16 audited jam",
    "src/cart.ts:20 paying",
    "src/cart.ts:20:38",
  ];

  test("guards and locates, and stack traces lead to the original line and column", async () => {
    const root = shop();
    await build(root, {});
    expect(await runBuilt(root)).toEqual([
      "src/cart.ts:13 debug text: debug text of tea",
      "describing tea",
      "src/cart.ts:14 added tea",
      "src/cart.ts:15 debug text in a block",
      ...ending,
    ]);
  });

  test("strips", async () => {
    const root = shop();
    await build(root, { keep: "info" });
    expect(built(root)).not.toContain("debug text: ");
    expect(built(root)).not.toContain("debug text in a block");
    expect(await runBuilt(root)).toEqual(["describing tea", "src/cart.ts:14 added tea", ...ending]);
  });

  test("reports a file that does not parse, in its own words", async () => {
    const root = shop({ "src/dump.js": 'import { log } from "./log.js"; log.info("unclosed";' });
    const failure = await build(root, {}).then(() => "it built", String);
    expect(failure).toMatch(/dump\.js/);
    expect(failure).not.toMatch(/plugin:? logweave/i);
  });
});

describe("when the module of a logger changes, its importers are rewritten again", () => {
  test("by esbuild", async () => {
    const root = shop();
    const context = await esbuild.context(esbuildOptions(root, { keep: "info" }));
    onTestFinished(() => context.dispose());
    await context.rebuild();
    expect(built(root)).not.toContain("debug text: ");
    writeProject({ "src/log.js": AUDIT_LOG }, root);
    await context.rebuild();
    expect(built(root)).toContain("debug text: ");
  });

  test("by webpack, whose cache on disk also heeds the options", async () => {
    const root = shop();
    const cache = { type: "filesystem", cacheDirectory: join(root, "cache") } as const;
    const build = (keep: string) => runWebpack({ ...webpackConfiguration(root, { keep }), cache });
    await build("all");
    await build("info");
    expect(built(root)).not.toContain("debug text: ");
    writeProject({ "src/log.js": AUDIT_LOG }, root);
    await build("info");
    expect(built(root)).toContain("debug text: ");
  });

  test("by Vite's dev server", async () => {
    const root = shop({
      "src/log.js": 'export { log } from "./inner.js";',
      "src/inner.js": AUDIT_LOG.replace('.to("audit")', ""),
    });
    const server = await createServer({
      root,
      configFile: false,
      logLevel: "silent",
      server: { middlewareMode: true, ws: false },
      optimizeDeps: { noDiscovery: true },
      resolve: {
        alias: { "app-log": join(root, "src/log.js"), "@logweave/core": join(root, "src/dump.js") },
      },
      plugins: [forVite({ keep: "info" })],
    });
    onTestFinished(() => server.close());
    const served = async () => (await server.transformRequest("/src/cart.ts"))?.code;
    expect(await served()).toContain('"src/cart.ts:14"');
    expect(await served()).not.toContain("debug text: ");
    // The watcher may not be ready for the first write.
    const servedAfterEdit = () => served().finally(() => writeProject({ "src/inner.js": AUDIT_LOG }, root));
    await expect.poll(servedAfterEdit, { timeout: 30_000, interval: 200 }).toContain("debug text: ");
  });
});

describe("the files that are rewritten", () => {
  const speaking = (text: string) => `${HEADER} log.info("${text}");`;
  const files = {
    "main.js": `import "./src/a.mts"; import "./vendor/b.js"; import "acme"; ${speaking("main")}`,
    "src/a.mts": speaking("a"),
    "vendor/b.js": speaking("b"),
    "node_modules/acme/index.js": speaking("acme"),
  };

  test.each([
    [{}, ["src/a.mts:1", "vendor/b.js:1", undefined, "main.js:1"]],
    [{ exclude: "**/vendor/**" }, ["src/a.mts:1", undefined, undefined, "main.js:1"]],
    [
      { include: [/acme/, "**/src/*"] },
      ["src/a.mts:1", undefined, "node_modules/acme/index.js:1", undefined],
    ],
    [{ root: "src" }, ["a.mts:1", "../vendor/b.js:1", undefined, "../main.js:1"]],
  ])("follow %o", async (options, sources) => {
    expect((await run(await bundle(files, options))).records.map((record) => record.source)).toEqual(sources);
  });

  test("keep the loader that esbuild was given for them", async () => {
    const text = speaking("text");
    const project = {
      "main.js": `${HEADER} import a from "./a.mjs"; import b from "./b.js" with { type: "text" }; see(a); see(b); log.info(<p />);`,
      "a.mjs": text,
      "b.js": text,
    };
    const outcome = await run(await bundle(project, {}, { loader: { ".js": "jsx", ".mjs": "text" } }));
    expect(outcome).toMatchObject({ seen: [text, text], records: [{ source: "main.js:1" }] });
  });

  test("do not include what webpack takes as text", async () => {
    const text = speaking("text");
    const root = shop({
      "src/main.js": 'import text from "./a.js?raw"; console.log(text);',
      "src/a.js": text,
    });
    const rules = [{ resourceQuery: /raw/, type: "asset/source" }];
    await runWebpack({ ...webpackConfiguration(root, {}), module: { rules } });
    expect(await runBuilt(root)).toEqual([text]);
  });

  test("do not include one that is too deep to follow, which draws a warning", async () => {
    const chain = Array.from({ length: 20_000 }, (_, index) => `const a${index + 1} = a${index};`).join("");
    const root = shop({
      "src/main.js": `${HEADER.replace("logweave", "@logweave/core")} const a0 = log; ${chain} a20000.info("deep");`,
    });
    const { warnings } = await esbuild.build(esbuildOptions(root, { keep: "off" }));
    expect(warnings.map(({ text }) => text)).toEqual([
      expect.stringContaining("main.js is nested too deeply"),
    ]);
    expect(built(root)).toContain('"deep"');
  });
});

test("the published entry points are functions, whether imported or required", async () => {
  const script = `for (const name of ["vite", "rollup", "esbuild", "webpack"]) {
    const made = (await import("@logweave/plugin/" + name)).default({ keep: "info" });
    console.log(name, Object.keys(made).join() === Object.keys(require("@logweave/plugin/" + name)()).join());
  }`;
  expect(await node("-e", `(async () => { ${script} })()`)).toEqual([
    "vite true",
    "rollup true",
    "esbuild true",
    "webpack true",
  ]);
});
