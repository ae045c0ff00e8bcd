import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { expect, test } from "vitest";

test("the compiler accepts the uses in test/types.ts, and refuses its mistakes", () => {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const run = spawnSync(process.execPath, [tsc, "-p", "../test"], {
    cwd: import.meta.dirname,
    encoding: "utf8",
  });
  expect([run.stdout, run.status]).toEqual(["", 0]);
}, 180_000);
