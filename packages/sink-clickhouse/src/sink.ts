import type { Sink } from "@logweave/core";
import { Inserter } from "./inserter.ts";
import { type ClickHouseOptions, parseOptions } from "./options.ts";
import { rowOf } from "./row.ts";

/**
 * Inserts records in batches into a table made by `tableDefinitions`. Each record is stored at least once,
 * or counted as lost; `FINAL` shows it once. Bad options throw a `TypeError`.
 */
export function clickHouseSink(options: ClickHouseOptions): Sink {
  const inserter = new Inserter(parseOptions(options));
  // Not `Math.random`, which programs seed: two writers with one id would replace each other's rows.
  const writer = Buffer.from(crypto.getRandomValues(new Uint8Array(8))).toString("hex");
  // A dropped record uses up its number too, so that the gap shows in the table.
  let sequence = 0;
  return {
    write(record) {
      const { severity } = record.levelInfo;
      inserter.add(rowOf(record, writer, ++sequence), severity === "error" || severity === "fatal");
    },
    flush: () => inserter.flush(),
    close: () => inserter.close(),
  };
}
