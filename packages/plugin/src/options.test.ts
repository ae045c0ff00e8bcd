import { build } from "esbuild";
import { expect, test } from "vitest";
import { bundle, HEADER, writeProject } from "../test/project.ts";
import logweave from "./esbuild.ts";
import type { PluginOptions } from "./index.ts";
import forWebpack from "./webpack.ts";

test.each<[unknown, RegExp]>([
  ["info", /option options: it must be an object with some of keep, /],
  [null, /option options: it must be an object/],
  [{ kep: "info" }, /Unknown Logweave plugin option kep.*keep/],
  [{ keep: "inof" }, /option keep: unknown level "inof".*info/],
  [{ keep: "" }, /option keep: expected a level/],
  [{ keep: 4 }, /option keep: it must be a level such as "info"/],
  [{ keep: ["info"] }, /option keep: it must be/],
  [{ keep: new Map([["/", "info"]]) }, /option keep: it must be/],
  [{ keep: { "/db": "info,debug" } }, /option keep\["\/db"\]: "debug" needs \+ or -/],
  [{ keep: { "~(": "info" } }, /option keep\["~\("\]: Invalid regular expression/],
  [{ source: "no" }, /option source: it must be true or false/],
  [{ root: 1 }, /option root: it must be the path of a folder/],
  [{ include: [1] }, /option include: it must be a glob/],
  [{ loggers: { acme: "log" } }, /option loggers: it must be a list like/],
  [{ loggers: ["acme"] }, /option loggers\[0\]: it must be an object with some of from, name/],
  [{ loggers: [{ from: "acme" }] }, /option loggers\[0\]\.name: it must be the name of an export/],
  [{ loggers: [{ from: "acme", name: "log", stirp: true }] }, /option loggers\[0\]\.stirp.*strip/],
])("%j is refused when the plugin is made", (options, message) => {
  expect(() => logweave(options as PluginOptions)).toThrow(message);
  expect(() => forWebpack(options as PluginOptions)).toThrow(message);
});

test("a root that is not there fails the build", async () => {
  await expect(bundle({ "main.js": HEADER }, { root: "missing" })).rejects.toThrow(
    /root: .*missing does not exist/,
  );
});

test("a near miss of a level's name in keep draws one warning", async () => {
  const absWorkingDir = writeProject({ "a.js": "", "b.js": "" });
  const plugins = [logweave({ keep: "info,+debgu" })];
  const entryPoints = ["a.js", "b.js"];
  const { warnings } = await build({
    absWorkingDir,
    entryPoints,
    outdir: "out",
    logLevel: "silent",
    plugins,
  });
  expect(warnings.map(({ text }) => text)).toEqual([expect.stringMatching(/^In keep, "debgu".*debug/)]);
});
