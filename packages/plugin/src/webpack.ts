import { createWebpackPlugin } from "unplugin";
import type { WebpackPluginInstance } from "webpack";
import { checkOptions, type PluginOptions } from "./options.ts";
import { createPlugin } from "./plugin.ts";

/** Strips, guards and locates log calls for webpack. */
export default function logweave(options?: PluginOptions): WebpackPluginInstance {
  return createWebpackPlugin(createPlugin)(checkOptions(options)) as WebpackPluginInstance;
}
