import { packageBuild } from "../../tooling/build.ts";

// Without a shared chunk, each entry is one file to load.
export default packageBuild({
  entry: { index: "src/index.ts", portable: "src/portable.ts" },
  splitting: false,
});
