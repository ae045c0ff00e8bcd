import { packageBuild } from "../../tooling/build.ts";

export default packageBuild({ entry: { bin: "src/bin.ts" }, format: ["esm"], dts: false });
