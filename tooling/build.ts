import type { Options } from "tsup";

/** The one build that every package uses: ESM, CommonJS and types for each entry point. */
export function packageBuild(options: Options = {}): Options {
  return {
    entry: { index: "src/index.ts" },
    format: ["esm", "cjs"],
    target: "es2022",
    // Declarations take most of the build's time, and a quick edit-and-run loop needs none.
    dts: !process.env.SKIP_TYPES,
    clean: true,
    removeNodeProtocol: false,
    tsconfig: "../../tsconfig.base.json",
    ...options,
  };
}
