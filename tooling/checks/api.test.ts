import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { filesIn, PACKAGES } from "../workspace.ts";

const printer = ts.createPrinter({ removeComments: true });

/** A file of declarations without its comments, and with one name on each line of its lists. */
function listing(file) {
  const source = ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest);
  return printer
    .printFile(source)
    .replace(/^ +private .*\n/gm, "")
    .replace(
      /^export \{ (.*) \}/gm,
      (_, names) => `export {\n    ${names.split(", ").sort().join(",\n    ")}\n}`,
    );
}

// A change to a package's public API fails here until `pnpm api` accepts it, and then shows in the diff.
it.each(PACKAGES)("$id has the API that its api.txt lists", async ({ folder }) => {
  const files = filesIn(join(folder, "dist"), /\.d\.ts$/);
  expect(files, "build without SKIP_TYPES first").not.toEqual([]);
  const text = files
    .map((file) => `// ${relative(folder, file).replaceAll("\\", "/")}\n${listing(file)}`)
    .join("\n");
  // The names of shared chunks hold a hash, which changes with any comment.
  await expect(
    text.replace(/-[\w-]{8}(?=\.(d\.ts|js)\b)/g, (hash) => (/[A-Z\d_]/.test(hash) ? "-chunk" : hash)),
  ).toMatchFileSnapshot(join(folder, "api.txt"));
});
