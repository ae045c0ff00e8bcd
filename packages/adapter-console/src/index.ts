export type { CaptureOptions } from "./capture.ts";
export { captureConsole } from "./console.ts";
export { captureDebug, type DebugModule } from "./debug.ts";
