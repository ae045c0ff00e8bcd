import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import autocannon from "autocannon";
import { ENTRANTS, type EntrantName } from "../entrants.ts";
import { inScratch, interleave, type Section, table, trialScript } from "../harness.ts";
import type { Figures, TrialRequest } from "../trial.ts";

const NAMES: readonly EntrantName[] = ["json", "binary", "pinoBest", "pino", "winston", "logtape", "floor"];

export const http: Section = async ({ rounds }) => {
  const results = await interleave(NAMES, rounds, (name) => inScratch((folder) => serve(name, folder)));
  return table(
    ["", "requests a second"],
    [...results].map(([name, samples]) => [ENTRANTS[name].title, samples.describe("rate")]),
  );
};

async function serve(entrant: EntrantName, folder: string): Promise<Figures> {
  const request: TrialRequest = { entrant, scenario: "plain", file: join(folder, "log"), milliseconds: 0 };
  const server = spawn(process.execPath, [trialScript("server"), JSON.stringify(request)], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  const [port] = await once(createInterface(server.stdout), "line");
  // Requests are pipelined so that the server, and not this client, is what limits the rate.
  const load = { url: `http://127.0.0.1:${port}/orders/17`, connections: 20, pipelining: 10 };
  await autocannon({ ...load, duration: 1 });
  const result = await autocannon({ ...load, duration: 2 });
  server.stdin.end();
  const [status] = await once(server, "exit");
  if (status !== 0 || result.errors > 0) throw new Error(`The server for ${entrant} failed`);
  return { rate: result.requests.total / result.duration };
}
