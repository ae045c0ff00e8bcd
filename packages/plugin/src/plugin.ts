import { createHash } from "node:crypto";
import { existsSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import { inspect } from "node:util";
import type { UnpluginContextMeta, UnpluginOptions } from "unplugin";
import { hostOf } from "./bundlers/host.ts";
import { chainedMapOf, mapOf } from "./bundlers/source-map.ts";
import { IN_PACKAGE, Project } from "./follow/project.ts";
import type { Settings } from "./options.ts";
import { SCRIPT_ID } from "./syntax/parse.ts";
import { fileOf, transform } from "./transform.ts";

/** Rollup's mark for a module that a plugin made up. */
const VIRTUAL = /^\0/;

/** The one plugin, from which unplugin makes each bundler's. */
export function createPlugin(settings: Settings, meta: UnpluginContextMeta): UnpluginOptions {
  const { include, exclude } = settings;
  const warnings = [...settings.warnings];
  const projects = new Map<object | undefined, Project>();
  const roots = new Map<string, string>();
  let viteRoot: string | undefined;

  return {
    // webpack's cache on disk knows a loader by this name, and must not serve what other options made.
    name: meta.framework === "webpack" ? `logweave-${digest(settings)}` : "logweave",
    // Before TypeScript and JSX are compiled, classes and lines are still as they were written.
    enforce: "pre",
    buildStart: () => projects.clear(),
    watchChange: () => projects.clear(),
    transform: {
      filter: {
        id: {
          include: include ?? SCRIPT_ID,
          exclude: [VIRTUAL, ...(include ? [] : [IN_PACKAGE]), ...exclude],
        },
      },
      async handler(code, id) {
        const file = fileOf(id);
        const host = hostOf(this);
        if (!host.runsModule) return undefined;
        for (const warning of warnings.splice(0)) this.warn(warning);

        const project = projects.get(host.group) ?? new Project();
        projects.set(host.group, project);
        const givenRoot = resolve(host.root ?? viteRoot ?? "", settings.root ?? "");
        const root = roots.get(givenRoot) ?? realFolder(givenRoot);
        roots.set(givenRoot, root);
        const watch = (path: string) => this.addWatchFile(path);
        const warn = (message: string) => this.warn(message);
        try {
          const output = await transform(code, id, {
            settings,
            root,
            project,
            resolve: host.resolve,
            watch,
            warn,
          });
          const map = meta.framework === "esbuild" ? chainedMapOf : mapOf;
          return output && { code: output.toString(), map: map(output, file) };
        } catch (thrown) {
          if (!(thrown instanceof RangeError)) throw thrown;
          this.warn(`${file} is nested too deeply to follow, so its log calls stay as they are`);
          return undefined;
        }
      },
    },
    vite: {
      configResolved(config) {
        viteRoot = config.root;
      },
    },
  };
}

/** Bundlers name files by their real paths, so the root has to be one too. */
function realFolder(folder: string): string {
  if (!existsSync(folder)) throw new TypeError(`Bad Logweave plugin option root: ${folder} does not exist`);
  return realpathSync(folder);
}

function digest(settings: Settings): string {
  const text = inspect(settings.given, { depth: null, maxArrayLength: null });
  return createHash("sha256").update(text).digest("hex").slice(0, 12);
}
