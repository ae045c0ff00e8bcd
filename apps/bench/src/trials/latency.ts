import { nextTurn, startTrial } from "../trial.ts";

const CALLS = 200_000;
const RECORDS_A_TURN = 2000;

const { session, step, report } = await startTrial();
const times = new Float64Array(CALLS);
const clock = performance;

function burst(from: number): void {
  for (let index = from; index < from + RECORDS_A_TURN; index++) {
    const start = clock.now();
    step(index);
    times[index % CALLS] = (clock.now() - start) * 1e6;
  }
}

// The first half warms up, and the second half's times replace its.
for (let count = 0; count < 2 * CALLS; count += RECORDS_A_TURN) {
  burst(count);
  await nextTurn();
}
await session.finish();
times.sort();
const percentile = (share: number): number => times[Math.floor(CALLS * share)] as number;
await report(2 * CALLS, { p50: percentile(0.5), p99: percentile(0.99), p999: percentile(0.999) });
