import { packageBuild } from "../../tooling/build.ts";

export default packageBuild({ entry: { index: "src/index.ts", node: "src/node/index.ts" } });
