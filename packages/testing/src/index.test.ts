import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";

/** Runs TypeScript on the built package, where `node:test` is the runner. */
function runUnderNode(source: string, format: "esm" | "cjs" = "esm") {
  const { code } = transformSync(source, { loader: "ts", format });
  const args = [
    "--test-reporter=tap",
    `--input-type=${format === "esm" ? "module" : "commonjs"}`,
    "-e",
    code,
  ];
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  return spawnSync(process.execPath, args, { cwd, encoding: "utf8" }).stdout;
}

test.each(["esm", "cjs"] as const)(
  "the recorder works under node:test and its mock timers, as %s",
  (format) => {
    const source = `
    import { deepEqual } from "node:assert";
    import { describe, it } from "node:test";
    import { getLogger } from "@logweave/core";
    import { createRecorder } from "@logweave/testing";
    const log = getLogger("/app");
    describe("side by side", { concurrency: true }, () => {
      for (const name of ["a", "b"]) it(name, async () => {
        const logs = createRecorder();
        await logs.capture(async () => { log.debug(name); await new Promise(setImmediate); log.info(name); });
        deepEqual(logs.messages, [name, name]);
      });
    });
    it("fails", async ({ mock }) => {
      mock.timers.enable();
      const logs = createRecorder();
      logs.capture(() => { setTimeout(() => log.info("tick"), 1e6); mock.timers.tick(1e6); });
      await logs.waitFor("tock", { timeout: 1 });
    });`;
    const report = runUnderNode(source, format);
    expect(report).toMatch(/^# pass 2\n# fail 1$/m);
    expect(report).toContain('message is "tick", expected "tock"');
  },
);

const guide = readFileSync(new URL("../../../docs/writing-a-sink.md", import.meta.url), "utf8");
const [, sink = "", proof = "", encoder = ""] = [...guide.matchAll(/```ts\n(.*?)```/gs)].map(
  (block) => block[1],
);
const provenSink = sink + proof.replace(/^(declare|import type) .*/gm, "");

test("the guide's sink and encoder conform", () => {
  expect(runUnderNode(provenSink)).toMatch(/^# pass 10\n# fail 0$/m);
  expect(runUnderNode(encoder)).toMatch(/^# pass 12\n# fail 0$/m);
});

test("the failure that the guide shows is the real one", () => {
  const report = runUnderNode(provenSink.replace("jsonForm(value)", "value"));
  const shown = /```\n(The sink breaks.*)\n(.*)\n/.exec(guide)?.slice(1);
  expect(shown?.filter((line) => report.includes(line))).toHaveLength(2);
});
