import { hotPathBuild } from "../../tooling/build.ts";

export default hotPathBuild();
