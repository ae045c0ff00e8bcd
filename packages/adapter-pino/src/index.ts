export { type PinoDestination, type PinoDestinationOptions, pinoDestination } from "./destination.ts";
export { type PinoChildOptions, type PinoLogger, pinoLogger } from "./logger.ts";
