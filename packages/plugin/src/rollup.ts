import type { Plugin } from "rollup";
import { createRollupPlugin } from "unplugin";
import { checkOptions, type PluginOptions } from "./options.ts";
import { createPlugin } from "./plugin.ts";

/** Strips, guards and locates log calls for Rollup. */
export default function logweave(options?: PluginOptions): Plugin {
  return createRollupPlugin(createPlugin)(checkOptions(options)) as Plugin;
}
