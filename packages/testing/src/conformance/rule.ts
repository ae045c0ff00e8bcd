import { count } from "../describe.ts";

/** One rule, ready for any runner: `for (const { name, run } of tests) test(name, run)`. */
export interface ConformanceTest {
  readonly name: string;
  /** Rejects with an error that names the rule, says what it demands, and says what happened instead. */
  readonly run: () => Promise<void>;
}

export interface Rule<Trial> {
  readonly name: string;
  readonly demand: string;
  check(trial: Trial): void | Promise<void>;
}

/** The subject did the wrong thing, as opposed to throwing. */
export class Breach extends Error {}

export function toTest(subject: string, rule: Rule<never>, attempt: () => Promise<void>): ConformanceTest {
  async function run(): Promise<void> {
    try {
      await attempt();
    } catch (thrown) {
      const happened = thrown instanceof Breach ? thrown.message : `It threw ${String(thrown)}`;
      const cause = thrown instanceof Breach ? thrown.cause : thrown;
      const message = `The ${subject} breaks the rule "${rule.name}": ${rule.demand}.\n${happened}`;
      const error = new Error(message, cause === undefined ? {} : { cause });
      throw Object.assign(error, { name: "ConformanceError", rule: rule.name });
    }
  }
  return { name: rule.name, run };
}

/** Runs every test in turn, with no runner, and rejects with one error that names all the broken rules. */
export async function assertConforms(tests: readonly ConformanceTest[]): Promise<void> {
  const errors: Error[] = [];
  for (const { run } of tests) await run().catch((error) => errors.push(error));
  if (errors.length === 0) return;
  const heading = `${count(errors.length, "rule")} of ${tests.length} broken.`;
  const message = [heading, ...errors.map((error) => error.message)].join("\n\n");
  throw Object.assign(new AggregateError(errors, message), { name: "ConformanceError" });
}
