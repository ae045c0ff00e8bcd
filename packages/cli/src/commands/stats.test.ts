import { once } from "node:events";
import { jsonEncoder } from "@logweave/format";
import { expect, test, vi } from "vitest";
import { folderWith, logweave, start } from "../../test/command.ts";
import { encode, PATIENCE, records } from "../../test/logs.ts";

const log = records(
  ...[1, 22, 333].map((id) => ({
    path: "/http",
    template: "served order %d",
    args: [id],
    source: "http.ts:4",
  })),
  { level: "error", path: "/db", template: "dump %s", args: ["x".repeat(2000)] },
);

test("counts by level, path and statement", async () => {
  const { stdout, status } = await logweave(folderWith({ log: encode(log) }), [
    "stats",
    "log",
    "--json",
    "--top",
    "1",
  ]);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    records: 4,
    first: "2026-03-01T12:00:00.000Z",
    last: "2026-03-01T12:00:03.000Z",
    levels: [
      { level: "error", records: 1 },
      { level: "info", records: 3 },
    ],
    pathCount: 2,
    paths: [{ path: "/http", records: 3 }],
    mostRecords: [{ template: "served order %d", source: "http.ts:4", records: 3 }],
    mostBytes: [{ template: "dump %s", path: "/db", records: 1 }],
  });
});

test("JSON messages group by their constant parts, and their bytes add up to the file", async () => {
  const json = encode(log, jsonEncoder());
  const report = JSON.parse((await logweave(folderWith(), ["stats", "--json"], json)).stdout);
  expect(report.bytes).toBe(json.length);
  expect(report.mostRecords[0]).toMatchObject({ template: "served order *", records: 3 });
});

test("the text report obeys the filters", async () => {
  const { stdout } = await logweave(folderWith({ log: encode(log) }), ["stats", "log", "--path", "/http"]);
  expect(stdout).toMatch(/^3 records, \d+ B, from 2026-03-01 12:00:00 to 2026-03-01 12:00:02\n/);
  expect(stdout).toMatch(/3 +100.0% .* info +\/http +served order %d +\(http.ts:4\)/);
  expect(stdout).not.toContain("dump");
});

test("long work shows its progress on a terminal, and nowhere else", async () => {
  const folder = folderWith();
  const piped = start(folder, ["stats"]);
  const watched = start(folder, ["stats"], {
    NODE_OPTIONS: "--import=data:text/javascript,process.stderr.isTTY=true",
  });
  await vi.waitFor(() => {
    for (const { child } of [piped, watched]) child.stdin.write("a line\n");
    expect(watched.stderr).toMatch(/^\rreading: [\d.]+ k?B, [\d,]+ records?/);
  }, PATIENCE);
  await Promise.all([piped, watched].map(({ child }) => child.stdin.end() && once(child, "close")));
  expect([piped.stderr, watched.stderr.endsWith("\r\x1b[K")]).toEqual(["", true]);
});
