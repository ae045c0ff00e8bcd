import { createVitePlugin } from "unplugin";
import type { Plugin } from "vite";
import { checkOptions, type PluginOptions } from "./options.ts";
import { createPlugin } from "./plugin.ts";

/** Strips, guards and locates log calls for Vite, in its dev server and in builds. */
export default function logweave(options?: PluginOptions): Plugin {
  return createVitePlugin(createPlugin)(checkOptions(options)) as Plugin;
}
