import { execFileSync } from "node:child_process";
import { mkdirSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findDebugFile, readDebugFile } from "@logweave/config/node";
import { expect, test } from "vitest";
import { temporaryFolder } from "../../test/files.ts";

const places = () => ({ cwd: temporaryFolder(), home: temporaryFolder(), env: {} });

const NOT_OURS: [string, (path: string) => unknown, string][] = [
  ["a folder", (path) => mkdirSync(path), "it is a folder"],
  ["a pipe with no writer", (path) => execFileSync("mkfifo", [path]), "it is a pipe"],
  ["an endless device", (path) => symlinkSync("/dev/zero", path), "it is a device"],
  ["a dangling link", (path) => symlinkSync("nowhere", path), "no such file"],
  ["a link to itself", (path) => symlinkSync(path, path), "ELOOP"],
  ["a program", (path) => writeFileSync(path, "\x7fELF\x02\x01\x01\0\0\0\0"), "not text"],
  ["XML", (path) => writeFileSync(path, "<ExtensionList/>\n"), "has no level"],
  [
    "8 GiB of zeros",
    (path) => {
      writeFileSync(path, "");
      truncateSync(path, 2 ** 33);
    },
    "over 1 MiB",
  ],
];

test("looks at $LOGWEAVE_CONFIG, then the working directory, then home", () => {
  const where = places();
  expect(findDebugFile(where)).toBeUndefined();
  for (const folder of [where.home, where.cwd]) {
    writeFileSync(join(folder, ".debug"), "/db debgu\n");
    expect(findDebugFile(where)).toEqual({ path: join(folder, ".debug"), named: false });
  }
  const env = { LOGWEAVE_CONFIG: "later.debug" };
  expect(findDebugFile({ ...where, env })).toEqual({ path: join(where.cwd, "later.debug"), named: true });
  expect(findDebugFile({ ...where, env, path: "own" })?.path).toBe(join(where.cwd, "own"));
});

test.each(NOT_OURS)("%s is passed over if found, and refused if named", (_name, make, cause) => {
  const where = places();
  const path = join(where.cwd, ".debug");
  make(path);
  writeFileSync(join(where.home, ".debug"), "/ info\n");
  expect(findDebugFile(where)?.path).toBe(join(where.home, ".debug"));
  expect(readDebugFile(path).diagnostics).toMatchObject([
    { severity: "error", file: path, message: expect.stringContaining(cause) },
  ]);
});

test("a file of ours that is too large is found, so that it can be refused aloud", () => {
  const where = places();
  writeFileSync(join(where.cwd, ".debug"), "/db debug\n".repeat(200_000));
  expect(findDebugFile(where)?.path).toBe(join(where.cwd, ".debug"));
});

test("the null device is an empty file", () => {
  expect(readDebugFile("/dev/null")).toMatchObject({ rules: [], diagnostics: [] });
});

test.each(["debug", "level=debug", "db = debug", "/db"])(
  "a found file that says only %s is ours, and wrong",
  (text) => {
    const where = places();
    writeFileSync(join(where.cwd, ".debug"), text);
    const found = findDebugFile(where);
    expect(readDebugFile(found.path).diagnostics).toMatchObject([{ severity: "error", line: 1 }]);
  },
);
