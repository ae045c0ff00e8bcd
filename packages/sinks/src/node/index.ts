export { type FileOptions, fileSink, type StdioOptions, stderrSink, stdoutSink } from "./file.ts";
export { type SyslogOptions, syslogSink } from "./syslog/sink.ts";
