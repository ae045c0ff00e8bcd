export { type NestLogger, nestLogger } from "./logger.ts";
