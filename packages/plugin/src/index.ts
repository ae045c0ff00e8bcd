export type { FilePatterns, NamedLogger, PluginOptions } from "./options.ts";
