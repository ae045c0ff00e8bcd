import { winstonTransport } from "@logweave/adapter-winston";
import winston from "winston";

const transport = winstonTransport({ path: "/legacy", pathKey: "label", handleExceptions: true });
winston.createLogger({ format: transport.filter, transports: [transport] }).remove(transport);
winston
  .createLogger({ format: winston.format.combine(transport.filter, winston.format.ms()) })
  .add(transport);

// @ts-expect-error a path is text
winstonTransport({ path: 7 });
