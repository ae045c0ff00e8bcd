import { checkKeys, parseTable, refuse } from "./options.ts";

/** Only types that every ClickHouse since 18.16 has. */
export const COLUMNS = {
  time: "DateTime('UTC')",
  time_us: "Int64",
  severity: "Enum8('trace' = 1, 'debug' = 2, 'info' = 3, 'notice' = 4, 'warn' = 5, 'error' = 6, 'fatal' = 7)",
  level: "String",
  channel: "String",
  path: "String",
  template: "String",
  args: "Array(String)",
  message: "String",
  fields: "String",
  host: "String",
  pid: "UInt64",
  thread_id: "UInt64",
  thread_name: "String",
  source: "String",
  class_name: "String",
  object_id: "UInt64",
  depth: "UInt32",
  writer: "String",
  sequence: "UInt64",
} as const;

export interface TableOptions {
  /** The table that sinks write to and queries read: `table` or `database.table`. Default: `logs`. */
  table?: string | undefined;
  /** A cluster of the servers' `remote_servers`. The rows then live in `<table>_local` on each shard. */
  cluster?: string | undefined;
}

/** The `CREATE TABLE IF NOT EXISTS` statements, in order. For a cluster, run them on every server. */
export function tableDefinitions(options: TableOptions = {}): string[] {
  checkKeys(options, ["table", "cluster"]);
  const { cluster } = options;
  const table = parseTable(options.table ?? "logs");
  if (cluster === undefined) return [storage(table)];
  if (!/^[\w{}.-]+$/.test(cluster)) refuse("cluster", "a name in letters, digits, _, . and -, or a {macro}");

  const local = `${table}_local`;
  const [database, name] = local.includes(".") ? local.split(".") : [undefined, local];
  const place = `'${cluster}', ${database ? `'${database}'` : "currentDatabase()"}, '${name}'`;
  // A row that is sent again must reach the shard that has its twin, so the key cannot be random.
  const engine = `Distributed(${place}, cityHash64(writer, sequence))`;
  return [storage(local), `CREATE TABLE IF NOT EXISTS ${table} AS ${local}\nENGINE = ${engine}`];
}

/** The sorting key tells records apart, so the engine folds a repeated row into its twin. */
function storage(table: string): string {
  const columns = Object.entries(COLUMNS).map(([name, type]) => `  ${name} ${type}`);
  return [
    `CREATE TABLE IF NOT EXISTS ${table} (\n${columns.join(",\n")}\n)`,
    "ENGINE = ReplacingMergeTree",
    "PARTITION BY toDate(time)",
    "ORDER BY (time, writer, sequence)",
  ].join("\n");
}
