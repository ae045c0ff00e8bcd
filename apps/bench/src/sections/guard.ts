import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import logweave from "@logweave/plugin/esbuild";
import { build } from "esbuild";
import { HOME, type Section, table } from "../harness.ts";
import { race } from "../race.ts";

const COSTLY = 'log.debug("order %s", JSON.stringify({ index, lines: [1, 2, 3] }))';

const VARIANTS: Readonly<Record<string, { call: string; plugin: boolean }>> = {
  "no argument, no plugin": { call: 'log.debug("order")', plugin: false },
  "no argument, with the plugin": { call: 'log.debug("order")', plugin: true },
  "`JSON.stringify` as an argument, no plugin": { call: COSTLY, plugin: false },
  "`JSON.stringify` as an argument, with the plugin": { call: COSTLY, plugin: true },
};

/** An off call whose argument is costly, as the build plugin leaves it. */
export const guard: Section = async (settings) => {
  const programs = new Map<string, string>();
  for (const [title, { call, plugin }] of Object.entries(VARIANTS)) {
    programs.set(title, await buildProgram(programs.size, call, plugin, settings.milliseconds));
  }
  const results = await race([...programs.keys()], settings, (title) => [programs.get(title) as string]);
  return table(
    ["", "ns a call"],
    [...results].map(([title, samples]) => [title, samples.describe("nanoseconds")]),
  );
};

async function buildProgram(
  number: number,
  call: string,
  plugin: boolean,
  milliseconds: number,
): Promise<string> {
  const folder = join(HOME, "dist", "guard");
  const [source, outfile] = [join(folder, `${number}.ts`), join(folder, `${number}.js`)];
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    source,
    `import { configure, getLogger } from "@logweave/core";
    import { timeOffCalls } from "../../src/workload/off.ts";
    const log = getLogger("/shop");
    configure({ level: "info" });
    const nanoseconds = await timeOffCalls(${milliseconds}, (index) => { ${call}; });
    console.log(JSON.stringify({ nanoseconds }));`,
  );
  const plugins = plugin ? [logweave()] : [];
  await build({ entryPoints: [source], outfile, bundle: true, packages: "external", format: "esm", plugins });
  return outfile;
}
