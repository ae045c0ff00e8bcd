import { cpSync } from "node:fs";
import { packageBuild } from "../../tooling/build.ts";

export default packageBuild({
  entry: { index: "src/index.ts", bin: "src/bin.ts" },
  dts: !process.env.SKIP_TYPES && { entry: { index: "src/index.ts" } },
  // The CommonJS build needs `import.meta.url` to find the page.
  shims: true,
  esbuildOptions(options, { format }) {
    if (format === "cjs") options.entryPoints = { index: "src/index.ts" };
  },
  async onSuccess() {
    cpSync("node_modules/@logweave/viewer/dist", "dist/viewer", { recursive: true, dereference: true });
  },
});
