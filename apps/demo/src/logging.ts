import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { binaryEncoder } from "@logweave/codec";
import { formatDiagnostic } from "@logweave/config";
import { watchDebugFile } from "@logweave/config/node";
import { applySource, configure, type Sink, shutdown } from "@logweave/core";
import { jsonEncoder, textEncoder } from "@logweave/format";
import { fileSink, stdoutSink } from "@logweave/sinks/node";

export const RULES = `# Edit and save: the running shop follows within a second.
/              info
/shop/stock    info     # try debug
/shop/payment  info
`;

export interface Logging {
  readonly files: Readonly<Record<"rules" | "text" | "json" | "binary", string>>;
  readonly screen: Sink;
  close(): Promise<void>;
}

/** Wires the separate packages together. `setup()` from `logweave` does the same in one call. */
export function startLogging(folder: string): Logging {
  const files = {
    rules: join(folder, ".debug"),
    text: join(folder, "shop.log"),
    json: join(folder, "shop.jsonl"),
    binary: join(folder, "shop.lwb"),
  };
  writeFileSync(files.rules, RULES);

  const screen = stdoutSink(textEncoder({ time: "%H:%M:%S.%3N" }), { sync: true });
  const sinks = [
    screen,
    fileSink(files.binary, binaryEncoder()),
    fileSink(files.json, jsonEncoder()),
    fileSink(files.text, textEncoder()),
  ];
  const watcher = watchDebugFile(
    (file) => {
      for (const diagnostic of file?.diagnostics ?? []) console.error(formatDiagnostic(diagnostic));
      if (!file?.diagnostics.some(({ severity }) => severity === "error"))
        applySource("file", file?.channels ?? {});
    },
    { path: files.rules },
  );
  configure({ sinks, redact: ["card"] }, { file: watcher.current?.channels });

  return {
    files,
    screen,
    close() {
      watcher.close();
      return shutdown();
    },
  };
}
