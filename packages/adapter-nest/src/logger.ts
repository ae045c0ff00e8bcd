import { getLogger, Level, type Logger, reportProblem } from "@logweave/core";
import type { LoggerService } from "@nestjs/common";
import { contextIndex, writeCall } from "./call.ts";

/** It has no `setLogLevels`, because the rules decide. */
export type NestLogger = Required<Omit<LoggerService, "setLogLevels">>;

/** A `LoggerService` that writes below `log`. Nest's context is the rest of the path: `/UsersService`. */
export function nestLogger(log: Logger = getLogger()): NestLogger {
  if (typeof log?.enabled !== "function") {
    throw new TypeError('nestLogger takes a Logweave logger, such as getLogger("/nest")');
  }
  const children = new Map<string, Logger>();

  function loggerFor(context: string): Logger {
    let child = children.get(context);
    if (!child) {
      if (children.size >= 4096) children.clear();
      child = log.child(context);
      children.set(context, child);
    }
    return child;
  }

  function method(level: number) {
    return (message: unknown, ...params: unknown[]): void => {
      const index = contextIndex(params);
      const target = index < 0 ? log : loggerFor(params[index] as string);
      if (!target.enabled(level)) return;
      if (index >= 0) params.splice(index, 1);
      try {
        writeCall(target, level, message, params);
      } catch (cause) {
        reportProblem({
          code: "record",
          message: "the message of a Nest call could not be read",
          cause,
          lost: 1,
        });
      }
    };
  }

  return {
    verbose: method(Level.trace),
    debug: method(Level.debug),
    log: method(Level.info),
    warn: method(Level.warn),
    error: method(Level.error),
    fatal: method(Level.fatal),
  };
}
