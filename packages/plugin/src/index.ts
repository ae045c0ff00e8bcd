export type { NamedLogger, PluginOptions } from "./options.ts";
