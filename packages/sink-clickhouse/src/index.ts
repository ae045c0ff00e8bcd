export type { ClickHouseOptions } from "./options.ts";
export { clickHouseSink } from "./sink.ts";
export { type TableOptions, tableDefinitions } from "./tables.ts";
