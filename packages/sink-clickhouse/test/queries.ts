import { readFileSync } from "node:fs";
import { createRecord, type LogRecord } from "@logweave/core";

/** The shipped queries, by the first words of their comments. */
export const QUERIES: Record<string, string> = Object.fromEntries(
  [
    ...readFileSync(new URL("../queries.sql", import.meta.url), "utf8").matchAll(
      /^-- ([\w ]+).*\n(SELECT[^;]+);/gm,
    ),
  ].map(([, title, query]) => [title, query]),
);

/** A small fleet's recent past. */
export function sampleRecords(): LogRecord[] {
  const ago = (minutes: number) => new Date(Date.now() - minutes * 60_000);
  const on = (hostname: string) => ({ hostname });
  const fields = { requestId: "r-42" };
  return [
    ...[10, 20, 30, 40, 500].map((took, index) =>
      createRecord({ path: "/db", template: "took %d ms", args: [took], origin: on(`web-${index % 2}`) }),
    ),
    ...[
      { level: "error", message: "old trouble", time: ago(600), origin: on("web-0") },
      { level: "error", message: "old trouble", time: ago(5), origin: on("web-0"), fields },
      { level: "fatal", message: "new trouble", time: ago(2), origin: on("web-1"), fields },
    ].map(createRecord),
  ];
}

/** Part of what each query gives for the sample. */
export const ANSWERS: Record<string, object[]> = {
  "Noisiest statements": [
    { path: "/db", template: "took %d ms", records: 5, hosts: 2 },
    { records: 1 },
    { records: 1 },
  ],
  "New errors": [{ template: "new trouble", records: 1 }],
  "Errors a minute": [
    { host: "web-0", errors: 1 },
    { host: "web-1", errors: 1 },
  ],
  "One request": [{ message: "old trouble" }, { message: "new trouble" }],
  "An argument as a measurement": [{ path: "/db", milliseconds: [30, 500] }],
  Gaps: [],
};
