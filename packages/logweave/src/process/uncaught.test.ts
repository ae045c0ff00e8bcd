import { expect, test } from "vitest";
import { jsonLines, Project } from "../../test/program.ts";

const boom = { type: "RangeError", message: "boom" };

test.each([
  [`setTimeout(() => { throw new RangeError("boom"); })`, "uncaught exception", boom, 1],
  [`Promise.reject(new RangeError("boom"))`, "unhandled rejection", boom, 1],
  [`setTimeout(() => { throw "boom"; })`, "uncaught exception", "boom", 1],
  [
    `process.on("uncaughtException", () => { process.exitCode = 9; }); setTimeout(() => { throw "boom"; })`,
    "uncaught exception",
    "boom",
    9,
  ],
])("%s is logged as fatal, and takes its course", async (code, msg, err, status) => {
  const run = (logUncaught: boolean) =>
    new Project().run(`lw.setup({ logUncaught: ${logUncaught} }); log.info("before"); ${code}`);
  const [without, logged] = await Promise.all([run(false), run(true)]);
  expect(jsonLines(without.stdout)).toMatchObject([{ msg: "before" }]);
  expect(jsonLines(logged.stdout)).toMatchObject([
    { msg: "before" },
    { level: 60, logger: "/process", msg, err },
  ]);
  expect([logged.status, without.status]).toEqual([status, status]);
  expect(logged.stderr.includes("boom")).toBe(without.stderr.includes("boom"));
});
