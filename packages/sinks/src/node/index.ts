export { type FileOptions, fileSink, type StdioOptions, stderrSink, stdoutSink } from "./file.ts";
