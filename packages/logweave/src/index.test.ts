import { readFileSync, rmSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { messagesOf, Project } from "../test/program.ts";

async function bundle(
  project: Project,
  platform: "node" | "browser",
  format: "cjs" | "esm" | "iife",
  outfile: string,
) {
  const options = { absWorkingDir: project.folder, entryPoints: ["app.js"], bundle: true, minify: true };
  await build({ ...options, platform, format, outfile, tsconfigRaw: {} });
}

test.each([
  ["cjs", "out.cjs"],
  ["esm", "out.mjs"],
] as const)("a one-file %s bundle keeps the defaults", async (format, outfile) => {
  const project = new Project({
    "app.js": `import { getLogger } from "logweave"; getLogger("/app").debug("bundled");`,
    ".debug": "/app debug\n",
  });
  await bundle(project, "node", format, outfile);
  rmSync(project.path("node_modules/logweave"));
  const { stdout, stderr } = await project.exec(process.execPath, { args: [outfile] }).ended;
  expect([messagesOf(stdout), stderr]).toEqual([["bundled"], ""]);
});

test("a browser bundle needs nothing of Node, logs info to the console and refuses Node's options", async () => {
  const project = new Project({
    "app.js": `import { getLogger, setup } from "logweave";
      const log = getLogger("/app");
      log.debug("off"); log.info("default");
      setup({ level: "debug", debugFile: false }); log.debug("on");
      try { setup({ signals: true }); } catch (error) { log.debug(error.message); }`,
  });
  await bundle(project, "browser", "iife", "out.js");
  const printed: string[] = [];
  const print = (line: string) => printed.push(line);
  const browser = {
    console: { debug: print, info: print },
    performance,
    TextEncoder,
    TextDecoder,
    setTimeout,
    clearTimeout,
  };
  runInNewContext(readFileSync(project.path("out.js"), "utf8"), browser);
  expect(printed).toEqual([
    "INFO /app default",
    "DEBUG /app on",
    expect.stringContaining("signals: it needs Node"),
  ]);
});

test("every sink and text encoder is re-exported", async () => {
  const packages = [import("@logweave/sinks"), import("@logweave/sinks/node"), import("@logweave/format")];
  const names = (await Promise.all(packages)).flatMap(Object.keys);
  expect(Object.keys(await import("logweave"))).toEqual(expect.arrayContaining(names));
});

test("importing it and logging a line loads no heavy built-in", async () => {
  const project = new Project({
    "app.cjs": `require("logweave").getLogger().info(process.moduleLoadList.length > 0 ? "a" : "no list");
      const heavy = process.moduleLoadList.filter((name) => /^NativeModule (zlib|tls|net|dgram|crypto|tty)$/.test(name));
      require("node:fs").writeSync(3, JSON.stringify(heavy) + "\\n");`,
  });
  const { stdout, said } = await project.exec(process.execPath, { args: ["app.cjs"] }).ended;
  expect([messagesOf(stdout), said]).toEqual([["a"], [[]]]);
});
