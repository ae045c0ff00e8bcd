import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

/** Runs `body` on the built packages, with a logger `log` whose one sink is `sink`. Fails unless it ends by itself. */
export function runProgram(url: string, options: object, body: string) {
  const code = `
    import { ClickHouseLogLevel, createClient } from "@clickhouse/client";
    import { configure, getLogger, getStats, shutdown } from "@logweave/core";
    import { clickHouseSink } from "@logweave/sink-clickhouse";
    const client = createClient({ url: "${url}", log: { level: ClickHouseLogLevel.OFF } });
    const sink = clickHouseSink({ client, ...${JSON.stringify(options)} });
    const log = getLogger("/app");
    configure({ sinks: [sink] });
    ${body}`;
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  return promisify(execFile)(process.execPath, ["--input-type=module", "-e", code], {
    cwd,
    timeout: 200_000,
  });
}
