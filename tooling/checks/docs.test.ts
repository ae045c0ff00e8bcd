import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { filesIn, PACKAGES, ROOT } from "../workspace.ts";

const docs = filesIn(join(ROOT, "docs"), /\.md$/);
const pages = [
  join(ROOT, "README.md"),
  join(ROOT, "CONTRIBUTING.md"),
  ...docs,
  ...PACKAGES.map(({ folder }) => join(folder, "README.md")),
];
const read = (page) => readFileSync(page, "utf8");
const prose = (page) => read(page).replace(/^```[\s\S]*?^```/gm, "");

/** Checks each text as a module of its own, against the built packages and the hosts that they are tested with. */
function typeErrors(modules) {
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    experimentalDecorators: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.NodeNext,
    moduleDetection: ts.ModuleDetectionKind.Force,
    lib: ["lib.es2023.d.ts", "lib.esnext.disposable.d.ts"],
    types: ["node"],
    typeRoots: [join(ROOT, "node_modules/@types")],
  };
  const host = ts.createCompilerHost(options);
  const { readFile, fileExists } = host;
  host.readFile = (file) => modules.get(file) ?? readFile(file);
  host.fileExists = (file) => modules.has(file) || fileExists(file);
  host.resolveModuleNameLiterals = (literals, file, _redirect, _options, source) =>
    literals.map((literal) => {
      const mode = ts.getModeForUsageLocation(source, literal, options);
      const places = modules.has(file)
        ? [...PACKAGES.map(({ folder }) => join(folder, "sample.ts")), file]
        : [file];
      const found = places.map((place) =>
        ts.resolveModuleName(literal.text, place, options, host, undefined, undefined, mode),
      );
      return found.find(({ resolvedModule }) => resolvedModule?.extension.includes("ts")) ?? found[0];
    });
  const program = ts.createProgram([...modules.keys()], options, host);
  return ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const place = file
      ? `${relative(ROOT, file.fileName)}:${file.getLineAndCharacterOfPosition(start).line + 1}`
      : "";
    return `${place.replace(/\.\d+\.ts/, "")} ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
  });
}

it("has samples that type-check", { timeout: 300_000 }, () => {
  const modules = new Map([
    [join(ROOT, "wrong.0.ts"), 'import { setup } from "logweave"; setup({ level: 1 });'],
  ]);
  for (const page of pages) {
    const text = read(page);
    for (const { 1: code, index } of text.matchAll(/^```ts\n([\s\S]*?)^```/gm)) {
      // Blank lines put each error on its line of the page.
      modules.set(`${page}.${index}.ts`, "\n".repeat(text.slice(0, index).split("\n").length) + code);
    }
  }
  expect(modules.size).toBeGreaterThan(pages.length / 2);
  expect(typeErrors(modules)).toEqual([expect.stringMatching(/^wrong:1 Type 'number' is not assignable/)]);
});

it("has links that lead somewhere", () => {
  const anchorsOf = (page) =>
    [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = pages.flatMap((page) =>
    [
      ...prose(page)
        .replace(/`[^`\n]*`/g, "")
        .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g),
    ]
      .filter(([, path, anchor]) => {
        const target = path ? resolve(dirname(page), path) : page;
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${relative(ROOT, page)} ${link}`),
  );
  expect(broken).toEqual([]);
});

it("lists every page and every package in the README", () => {
  const wanted = [
    ...docs.map((page) => relative(ROOT, page).replaceAll("\\", "/")),
    ...PACKAGES.map(({ id }) => `packages/${id}`),
  ];
  expect(wanted.filter((path) => !read(pages[0]).includes(`(${path})`))).toEqual([]);
});
