import { ENTRANTS, type Entrant, type EntrantName } from "../entrants.ts";
import { number, type Samples, type Section, table } from "../harness.ts";
import { raceEntrants } from "../race.ts";
import { SCENARIOS, type Scenario } from "../workload/scenarios.ts";

const OURS: readonly EntrantName[] = ["json", "text", "binary"];
const ALL: readonly EntrantName[] = [
  ...OURS,
  "pinoBest",
  "pinoBuffered",
  "pino",
  "winston",
  "logtape",
  "floor",
];

interface Row {
  readonly scenario: Scenario;
  readonly results: Map<EntrantName, Samples>;
}

export const throughput: Section = async (settings) => {
  const entrants = ALL.filter((name) => settings.entrants?.includes(name) ?? true);
  const rows: Row[] = [];
  for (const [key, scenario] of Object.entries(SCENARIOS)) {
    if (settings.scenarios && !settings.scenarios.includes(key)) continue;
    const able = entrants.filter((name) => !(scenario.redact && (ENTRANTS[name] as Entrant).cannotRedact));
    rows.push({ scenario, results: await raceEntrants("throughput", able, key, settings) });
  }
  const ours = OURS.filter((name) => entrants.includes(name));
  const writers = entrants.filter((name) => OURS.includes(name) || name === "pinoBest");
  return [
    entrants.includes("pinoBest") && `Times as fast as pino at its best:\n\n${ratios(rows, ours)}`,
    `Nanoseconds a record:\n\n${byEntrant(rows, entrants, (samples) => samples.describe("nanoseconds"))}`,
    `Bytes a record:\n\n${byEntrant(rows, writers, (samples) => number(samples.median("bytes")))}`,
  ]
    .filter(Boolean)
    .join("\n\n");
};

function byEntrant(
  rows: readonly Row[],
  names: readonly EntrantName[],
  cell: (samples: Samples) => string,
): string {
  return table(
    ["", ...names.map((name) => ENTRANTS[name].title)],
    rows.map(({ scenario, results }) => [
      scenario.title,
      ...names.map((name) => (results.has(name) ? cell(results.get(name) as Samples) : "n/a")),
    ]),
  );
}

function ratios(rows: readonly Row[], names: readonly EntrantName[]): string {
  const ratio = ({ results }: Row, name: EntrantName): number =>
    (results.get("pinoBest") as Samples).over(results.get(name) as Samples, "nanoseconds");
  const mean = (some: readonly Row[], name: EntrantName): string => {
    const product = some.reduce((all, row) => all * ratio(row, name), 1);
    return `${(product ** (1 / some.length)).toFixed(2)}×`;
  };
  const line = (title: string, some: readonly Row[]): string[] => [
    title,
    ...names.map((name) => mean(some, name)),
  ];
  const headline = rows.filter((row) => row.scenario.headline);
  const lines = rows.map((row) => line(row.scenario.title, [row]));
  if (headline.length > 1) lines.splice(headline.length, 0, line("**geometric mean of those**", headline));
  return table(["", ...names.map((name) => ENTRANTS[name].title)], lines);
}
