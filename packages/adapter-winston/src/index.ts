export { type WinstonTransport, type WinstonTransportOptions, winstonTransport } from "./transport.ts";
