import { packageBuild } from "../../tooling/build.ts";

export default packageBuild({ entry: ["src/main.ts", "src/trials/*.ts"], format: ["esm"], dts: false });
