import { build } from "esbuild";
import { expect, test } from "vitest";
import { HEADER, writeProject } from "../../test/project.ts";
import logweave from "../esbuild.ts";
import type { PluginOptions } from "../index.ts";

async function warnings(subclassBody: string, keep: PluginOptions["keep"]): Promise<string[]> {
  const absWorkingDir = writeProject({
    "main.ts": `${HEADER} import { Middle } from "./middle"; export class Audited extends Middle { ${subclassBody} }`,
    "middle.ts": 'import { Base } from "./base"; export class Middle extends Base {}',
    "base.ts": `${HEADER} export class Base { protected log = log; save() { this.log.with({}).info("saved") } }`,
  });
  const output = { bundle: true, write: false, external: ["logweave"], logLevel: "silent" as const };
  const result = await build({
    absWorkingDir,
    entryPoints: ["main.ts"],
    ...output,
    plugins: [logweave({ keep })],
  });
  return result.warnings.map(({ text }) => text);
}

test.each<[string, PluginOptions["keep"]]>([
  ['log = log.to("audit")', "warn"],
  ["constructor(given) { super(); this.log = given }", "warn"],
  ['log = getLogger("/db")', { "/": "warn", "/db": "info" }],
])("a subclass with %s is warned that its parent's calls are gone", async (body, keep) => {
  expect(await warnings(body, keep)).toEqual([
    expect.stringMatching(/^A class in main.ts sets "log" .* parent in base.ts/),
  ]);
});

test.each<[string, PluginOptions["keep"]]>([
  ['log = log.to("audit")', "info"],
  ['log = log.to("audit")', undefined],
  ['audit = log.to("audit")', "warn"],
  ['log = getLogger("/web")', { "/": "warn", "/db": "info" }],
])("a subclass with %s loses nothing under keep: %j", async (body, keep) => {
  expect(await warnings(body, keep)).toEqual([]);
});
