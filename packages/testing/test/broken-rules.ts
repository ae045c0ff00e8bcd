import type { ConformanceTest } from "@logweave/testing";

/** The message of each test that fails, by the name of its rule. */
export async function brokenRules(tests: readonly ConformanceTest[]): Promise<Record<string, string>> {
  const broken: Record<string, string> = {};
  for (const { name, run } of tests) await run().catch((error) => (broken[name] = error.message));
  return broken;
}
