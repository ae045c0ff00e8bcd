export { type DebugFileLocation, type FindOptions, findDebugFile } from "./find.ts";
export { readDebugFile } from "./read.ts";
export { type DebugFileWatcher, watchDebugFile } from "./watch.ts";
