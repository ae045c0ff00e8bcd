import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

const PACKAGE = fileURLToPath(new URL("../..", import.meta.url));

/** Runs `body` on the built packages, with a logger `log` whose one sink is `sink`. Fails unless it ends by itself. */
export async function runProgram(options: object, body: string): Promise<{ stdout: string; stderr: string }> {
  const source = `
    import { configure, flush, getLogger, shutdown } from "@logweave/core";
    import { syslogSink } from "@logweave/sinks/node";
    const sink = syslogSink(${JSON.stringify(options)});
    configure({ sinks: [sink] });
    const log = getLogger("/app");
    ${body}`;
  const args = ["--input-type=module", "--eval", source];
  return promisify(execFile)(process.execPath, args, { cwd: PACKAGE, timeout: 40_000 });
}
