import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { filesIn, PACKAGES, ROOT } from "../workspace.ts";

// Import cycles are Biome's to find, and unused exports and dependencies are knip's: see `pnpm lint`.

const LAYERS = { levels: 0, core: 1, format: 2, codec: 2, config: 2, sinks: 2 };
const layerOf = (id) => LAYERS[id] ?? 3;
const ours = (specifier) => PACKAGES.find(({ manifest }) => `${specifier}/`.startsWith(`${manifest.name}/`));

describe.each(PACKAGES)("$id", ({ id, folder, manifest }) => {
  const needs = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

  it("imports only from itself, and from what it declares in the layers below", () => {
    const upward = needs.filter((name) => ours(name) && layerOf(ours(name).id) >= layerOf(id));
    const stray = filesIn(join(folder, "src"), /(?<!\.test)\.ts$/).flatMap((file) =>
      ts
        .preProcessFile(readFileSync(file, "utf8"))
        .importedFiles.map(({ fileName }) => fileName)
        .filter((name) =>
          name.startsWith(".")
            ? relative(folder, resolve(dirname(file), name)).startsWith("..")
            : ours(name) && !needs.includes(ours(name).manifest.name),
        )
        .map((name) => `${relative(ROOT, file)} imports ${name}`),
    );
    expect([...upward, ...stray]).toEqual([]);
  });

  if (id in LAYERS || id === "logweave") {
    it("has no third-party dependency", () => {
      expect(needs.filter((name) => !ours(name))).toEqual([]);
    });
  }

  it("is described for its users", () => {
    expect(existsSync(join(folder, "README.md"))).toBe(true);
    expect(manifest).toMatchObject({
      description: expect.any(String),
      license: "MIT",
      files: expect.arrayContaining(["dist"]),
      engines: { node: expect.any(String) },
    });
    expect(manifest).toHaveProperty("sideEffects");
  });
});

function bundleForBrowser(contents, minify = false) {
  const resolveDir = join(ROOT, "packages/logweave");
  // With the workspace's own TypeScript settings, the packages would resolve to their source.
  return build({
    stdin: { contents, resolveDir },
    bundle: true,
    write: false,
    minify,
    format: "esm",
    platform: "browser",
    tsconfigRaw: {},
    logLevel: "silent",
  });
}

/** An import of a built-in fails the bundle. Asking for one is fine only with `?.`, which a browser survives. */
async function builtInsNeededBy(name) {
  const { outputFiles } = await bundleForBrowser(`export * from "${name}"`);
  return outputFiles[0].text.match(/getBuiltinModule\(.*?\)/g) ?? [];
}

it.each([...Object.keys(LAYERS).map((id) => `@logweave/${id}`), "logweave"])(
  "%s needs no Node built-in",
  async (name) => {
    expect(await builtInsNeededBy(name)).toEqual([]);
  },
);

it("would notice a Node built-in, imported or asked for", async () => {
  await expect(builtInsNeededBy("node:fs")).rejects.toThrow(/Could not resolve "node:fs"/);
  expect(await builtInsNeededBy("@logweave/sinks/node")).toContain('getBuiltinModule("node:fs")');
});

it("leaves out of a bundle what the program does not use", async () => {
  const bundled = async (contents) => (await bundleForBrowser(contents, true)).outputFiles[0].text;
  const library = await bundled('export { getLogger } from "@logweave/core"');
  const everything = await bundled('export * from "@logweave/core"');
  for (const text of [
    "Unknown option",
    "cannot be closed",
    "Cannot define the level",
    "% level=",
    "withSink takes",
    "byTemplate",
  ]) {
    expect(everything).toContain(text);
    expect(library).not.toContain(text);
  }
  expect(await bundled('export { jsonEncoder } from "@logweave/format"')).not.toContain("Wednesday");
  expect(await bundled('export { binaryEncoder } from "@logweave/codec"')).not.toContain("orphaned");
});
