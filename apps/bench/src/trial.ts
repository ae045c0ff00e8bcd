import { statSync } from "node:fs";
import { ENTRANTS, type Entrant, type EntrantName, type Session } from "./entrants.ts";
import { verifyOutput } from "./verify.ts";
import { SCENARIOS, type Scenario, type Step } from "./workload/scenarios.ts";

/** What a process in `trials/` is asked to do. It prints its figures as one line of JSON. */
export interface TrialRequest {
  readonly entrant: EntrantName;
  readonly scenario: string;
  readonly file: string;
  readonly milliseconds: number;
}

export type Figures = Record<string, number>;

export interface Trial extends TrialRequest {
  readonly session: Session;
  readonly step: Step;
  /** Checks the file, and prints the figures with the bytes that a record took. */
  report(records: number, figures: Figures): Promise<void>;
}

export async function startTrial(): Promise<Trial> {
  const request: TrialRequest = JSON.parse(process.argv[2] as string);
  const entrant: Entrant = ENTRANTS[request.entrant];
  const scenario = SCENARIOS[request.scenario] as Scenario;
  const session = await entrant.open(request.file, scenario.redact);
  return {
    ...request,
    session,
    step: scenario.prepare(session),
    async report(records, figures) {
      await verifyOutput(request.file, entrant.output, records);
      const bytes = entrant.output === "none" || records === 0 ? 0 : statSync(request.file).size / records;
      console.log(JSON.stringify({ ...figures, bytes }));
    },
  };
}

export const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));
