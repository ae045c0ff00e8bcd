import { nestLogger } from "@logweave/adapter-nest";
import { getLogger } from "@logweave/core";
import { Logger, type LoggerService, Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";

@Module({})
class AppModule {}

export const service: LoggerService = nestLogger();
const app = await NestFactory.create(AppModule, { logger: nestLogger(getLogger("/nest")) });
app.useLogger(nestLogger());
Logger.overrideLogger(nestLogger());
nestLogger().verbose("always there");

// @ts-expect-error a path is not a logger
nestLogger("/nest");
