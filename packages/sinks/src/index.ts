export { consoleSink } from "./console.ts";
