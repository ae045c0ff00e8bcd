import { Level } from "@logweave/core";
import { type Command, InvalidArgumentError } from "commander";
import { type Statement, StatementTable } from "../select/statements.ts";
import { countText, plural, sizeText, tableLines } from "../terminal/table.ts";
import type { Terminal } from "../terminal/terminal.ts";
import { addInputOptions, type InputOptions, readInput } from "./input.ts";

interface StatsOptions extends InputOptions {
  top: number;
  json?: boolean;
}

interface Amount {
  records: number;
  bytes: number;
}

type Tally = Amount & { readonly statement: Statement };
type Report = ReturnType<typeof buildReport>;

const EXAMPLES = `
Examples:
  logweave stats logs/app.lwb
  logweave stats logs/*.gz --since 1d --top 25
  logweave stats logs/app.lwb --path /db --json | jq .mostBytes`;

export function addStats(program: Command, terminal: Terminal): void {
  const command = program
    .command("stats")
    .summary("count records by level, path and statement")
    .description(
      "Count records by level and path, and find the statements that log the most records and bytes.",
    );
  addInputOptions(command)
    .optionsGroup("Output:")
    .option("-n, --top <count>", "how many paths and statements to list", parseCount, 10)
    .option("-j, --json", "print one JSON object")
    .option("--utc", "show times, and read --since and --until, in UTC")
    .addHelpText("after", EXAMPLES)
    .action((files: string[], options: StatsOptions) => stats(files, options, terminal));
}

function parseCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Expected a whole number from 1.");
  return Number(text);
}

async function stats(files: string[], options: StatsOptions, terminal: Terminal): Promise<void> {
  const statements = new StatementTable();
  const tallies: Tally[] = [];
  const span = { first: Infinity, last: -Infinity };
  await readInput(files, options, terminal, {
    record(record, size) {
      const statement = statements.of(record);
      tallies[statement.id] ??= { statement, records: 0, bytes: 0 };
      const tally = tallies[statement.id] as Tally;
      tally.records++;
      tally.bytes += size;
      if (record.time === 0) return;
      span.first = Math.min(span.first, record.time);
      span.last = Math.max(span.last, record.time);
    },
    pause() {},
  });
  const report = buildReport(tallies, span, options.top);
  if (options.json) await terminal.print([JSON.stringify(report)]);
  else if (report.records > 0 || !terminal.failed) await terminal.print(reportLines(report, !!options.utc));
}

function buildReport(tallies: Tally[], span: { first: number; last: number }, top: number) {
  const date = (time: number) => (Number.isFinite(time) ? new Date(time / 1000).toISOString() : null);
  const most = (measure: keyof Amount) =>
    tallies
      .toSorted((left, right) => right[measure] - left[measure])
      .slice(0, top)
      .map(({ statement: { level, path, template, source }, ...amount }) => ({
        level: level.name,
        path,
        template,
        source,
        ...amount,
      }));
  const bySeverity = tallies.toSorted(
    (left, right) => Level[right.statement.level.severity] - Level[left.statement.level.severity],
  );
  const paths = sumBy(tallies, ({ path }) => path).sort(
    ([, left], [, right]) => right.records - left.records,
  );
  return {
    records: tallies.reduce((sum, tally) => sum + tally.records, 0),
    bytes: tallies.reduce((sum, tally) => sum + tally.bytes, 0),
    first: date(span.first),
    last: date(span.last),
    levels: sumBy(bySeverity, ({ level }) => level.name).map(([level, amount]) => ({ level, ...amount })),
    pathCount: paths.length,
    paths: paths.slice(0, top).map(([path, amount]) => ({ path, ...amount })),
    mostRecords: most("records"),
    mostBytes: most("bytes"),
  };
}

function sumBy(tallies: Tally[], keyOf: (statement: Statement) => string): [string, Amount][] {
  const sums = new Map<string, Amount>();
  for (const { statement, records, bytes } of tallies) {
    const sum = sums.get(keyOf(statement)) ?? { records: 0, bytes: 0 };
    sums.set(keyOf(statement), { records: sum.records + records, bytes: sum.bytes + bytes });
  }
  return [...sums];
}

function reportLines(report: Report, utc: boolean): string[] {
  if (report.records === 0) return ["0 records"];
  const share = (part: number, whole: number) => `${((100 * part) / whole).toFixed(1)}%`;
  const section = <Row extends Amount>(title: string, rows: Row[], describe: (row: Row) => string[]) => {
    const cells = rows.map((row) => [
      countText(row.records),
      share(row.records, report.records),
      sizeText(row.bytes),
      share(row.bytes, report.bytes),
      ...describe(row),
    ]);
    return ["", title, ...tableLines([["records", "", "bytes", ""], ...cells], 4)];
  };
  const statement = ({ level, path, template, source }: Report["mostBytes"][number]) => [
    level,
    path,
    source ? `${template}  (${source})` : template,
  ];
  // The Swedish locale spells a date as the text encoder does.
  const time = (date: string) => new Date(date).toLocaleString("sv-SE", utc ? { timeZone: "UTC" } : {});
  const span = report.first && report.last ? `, from ${time(report.first)} to ${time(report.last)}` : "";
  const shown =
    report.paths.length < report.pathCount
      ? ` (${report.paths.length} of ${countText(report.pathCount)})`
      : "";
  return [
    `${plural(report.records, "record")}, ${sizeText(report.bytes)}${span}`,
    ...section("Levels", report.levels, ({ level }) => [level]),
    ...section(`Paths${shown}`, report.paths, ({ path }) => [path]),
    ...section("Statements with the most records", report.mostRecords, statement),
    ...section("Statements with the most bytes", report.mostBytes, statement),
  ];
}
