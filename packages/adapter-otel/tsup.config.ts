import { packageBuild } from "../../tooling/build.ts";

export default packageBuild();
