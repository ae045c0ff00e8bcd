import { packageBuild } from "../../tooling/build.ts";
import { inlineWorker } from "./inline-worker.ts";

export default packageBuild({
  entry: { index: "src/index.ts", node: "src/node/index.ts" },
  define: inlineWorker(),
});
