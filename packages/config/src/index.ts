export { type Diagnostic, formatDiagnostic } from "./diagnostic.ts";
export { type EnvironmentSettings, parseEnvironment } from "./environment.ts";
export { editDebugFile, type RuleEdit } from "./file/edit.ts";
export { type Explanation, explainPath } from "./file/explain.ts";
export { type DebugFile, type DebugLevel, type DebugRule, parseDebugFile } from "./file/parse.ts";
export { type FlagSettings, parseFlags } from "./flags.ts";
export type { FileOutput, Output, OutputFormat, SyslogOutput } from "./output.ts";
