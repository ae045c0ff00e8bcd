import { extname } from "node:path";
import type { Plugin, PluginBuild } from "esbuild";
import { createEsbuildPlugin } from "unplugin";
import { checkOptions, type PluginOptions } from "./options.ts";
import { createPlugin } from "./plugin.ts";

const SCRIPT_LOADERS = ["js", "jsx", "ts", "tsx"];

/** Strips, guards and locates log calls for esbuild and tsup. */
export default function logweave(options?: PluginOptions): Plugin {
  const { name, setup } = createEsbuildPlugin(createPlugin)(checkOptions(options));
  return { name, setup: (build) => setup({ ...build, onLoad: onScriptLoad(build) }) };
}

/**
 * In esbuild, to change a file is to load it, and unplugin picks the loader by the extension alone. This
 * keeps the loader that the build asked for, and passes over what is imported as text or belongs to another plugin.
 */
function onScriptLoad(build: PluginBuild): PluginBuild["onLoad"] {
  return (_, load) =>
    build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: "file" }, async (file) => {
      const loader = build.initialOptions.loader?.[extname(file.path)];
      if (file.with?.type || (loader && !SCRIPT_LOADERS.includes(loader))) return undefined;
      const result = await load(file);
      return result && loader ? { ...result, loader } : result;
    });
}
