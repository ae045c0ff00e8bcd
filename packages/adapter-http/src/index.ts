export { type ExpressLogger, expressLogger } from "./express.ts";
export { type HonoContext, honoLogger } from "./hono.ts";
export { getRequestId, logRequests } from "./node.ts";
export type { RequestLogOptions } from "./options.ts";
