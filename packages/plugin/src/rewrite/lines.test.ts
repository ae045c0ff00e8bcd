import { join } from "node:path";
import { type Plugin, rollup } from "rollup";
import { expect, test } from "vitest";
import { bundle, type Files, HEADER, run, writeProject } from "../../test/project.ts";
import type { PluginOptions } from "../index.ts";
import logweave from "../rollup.ts";

async function sources(files: Files, options?: PluginOptions) {
  return (await run(await bundle(files, options))).records.map((record) => record.source);
}

const LINES = [
  HEADER,
  "// é😀",
  'log.info("one");',
  "log",
  '  .child("a")',
  "  .info(",
  '"two"); log.info`three`;',
];

test.each([
  ["Unix line ends", LINES.join("\n")],
  ["Windows line ends and a byte-order mark", `\ufeff${LINES.join("\r\n")}`],
  ["old Mac line ends", LINES.join("\r")],
  ["a byte that is not UTF-8", Buffer.from(LINES.join("\n").replace("😀", ""), "latin1")],
])("a call is on the line of its method, in a file with %s", async (_, code) => {
  expect(await sources({ "src/main.ts": code })).toEqual(["src/main.ts:3", "src/main.ts:6", "src/main.ts:7"]);
});

test("scopes and messages are located where they start", async () => {
  const code = `${HEADER}\nlog.scope("task", () => {});\nconst message = log.message();\nmessage.add("a").send();`;
  expect(await sources({ "main.js": code })).toEqual(["main.js:2", "main.js:2", "main.js:3"]);
});

test("a file's name may hold anything", async () => {
  const name = `src/it's "é" #1 $&.ts`;
  expect(await sources({ [name]: `${HEADER} log.info("a")` })).toEqual([`${name}:1`]);
});

test("a source that the program gave stays", async () => {
  const code = `${HEADER} const own = log.from("query.sql:7"); own.with({}).info("a"); own.child("b").info("b");`;
  expect(await sources({ "main.js": code })).toEqual(["query.sql:7", "main.js:1"]);
});

test("source: false leaves file names out, and still guards", async () => {
  const code = await bundle(
    { "main.js": `${HEADER} log.debug(costly(1)); log.info("a");` },
    { source: false },
  );
  expect(await run(code, "info")).toMatchObject({ records: [{ source: undefined }], costs: [] });
});

test("after another plugin has changed the code, a call gets its own line or none", async () => {
  const root = writeProject({ "main.js": `${HEADER}\nlog.info("same");\nlog.warn("moved");` });
  const earlier: Plugin = { name: "earlier", transform: (code) => `\n\n\n${code}\nlog.info("same");` };
  const plugins = [earlier, logweave({ root })];
  const build = await rollup({ input: join(root, "main.js"), external: ["logweave"], plugins });
  const { output } = await build.generate({});
  expect(output[0].code.match(/from\(.*?\)\.\w+/g)).toEqual(['from("main.js:3").warn']);
});
