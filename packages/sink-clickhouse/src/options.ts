import type { ClickHouseClient, ClickHouseSettings } from "@clickhouse/client";

export interface ClickHouseOptions {
  /** From `createClient`. It stays yours: close it after `shutdown()`. */
  client: Pick<ClickHouseClient, "insert">;
  /** `table` or `database.table`. Default: `logs`. */
  table?: string | undefined;
  /** The most records in one insert. A full batch goes at once. Default: 10,000. */
  batchSize?: number | undefined;
  /** How many milliseconds a record waits for its batch to fill. Default: 1,000. */
  interval?: number | undefined;
  /** About how many bytes may wait for the server before new records are dropped. Default: 64 MiB. */
  maxQueueSize?: number | undefined;
  /** How many milliseconds a flush or a close may take. Default: 4,000. */
  timeout?: number | undefined;
  /** Server settings for each insert, on top of `insert_distributed_sync: 1`. */
  settings?: ClickHouseSettings | undefined;
}

export type Settings = { readonly [Key in keyof ClickHouseOptions]-?: NonNullable<ClickHouseOptions[Key]> };

const KEYS = ["client", "table", "batchSize", "interval", "maxQueueSize", "timeout", "settings"];
const LONGEST_TIMER = 2 ** 31 - 1;

export function parseOptions(options: ClickHouseOptions): Settings {
  if (typeof options?.client?.insert !== "function") {
    throw new TypeError("clickHouseSink takes { client }, made by createClient() of @clickhouse/client");
  }
  checkKeys(options, KEYS);
  if (typeof (options.settings ?? {}) !== "object") refuse("settings", "an object");
  return {
    client: options.client,
    table: parseTable(options.table ?? "logs"),
    batchSize: count("batchSize", options.batchSize ?? 10_000, Number.MAX_SAFE_INTEGER),
    interval: count("interval", options.interval ?? 1000, LONGEST_TIMER),
    maxQueueSize: count("maxQueueSize", options.maxQueueSize ?? 1 << 26, Number.MAX_SAFE_INTEGER),
    timeout: count("timeout", options.timeout ?? 4000, LONGEST_TIMER),
    // Without it, a Distributed table says yes while the rows are only in a spool on the node that was asked.
    settings: { insert_distributed_sync: 1, ...options.settings },
  };
}

/** The name goes into SQL as it is, so only the plainest are taken. */
export function parseTable(table: string): string {
  if (typeof table === "string" && /^([a-z_]\w*\.)?[a-z_]\w*$/i.test(table)) return table;
  refuse("table", "table or database.table, in letters, digits and _");
}

export function checkKeys(options: object, known: readonly string[]): void {
  const stray = Object.keys(options).filter((key) => !known.includes(key));
  if (stray.length > 0)
    throw new TypeError(`Unknown ClickHouse option ${stray.join(", ")}; use ${known.join(", ")}`);
}

export function refuse(option: string, what: string): never {
  throw new TypeError(`Bad ClickHouse option ${option}: it must be ${what}`);
}

function count(option: string, value: number, most: number): number {
  if (!Number.isInteger(value) || value < 1 || value > most)
    refuse(option, `a whole number from 1 to ${most}`);
  return value;
}
