import { configure } from "@logweave/core";
import { jsonEncoder } from "@logweave/format";
import { stdoutSink } from "@logweave/sinks/node";
import { openShop } from "./shop/server.ts";

// The shop alone, as it would be deployed. The build plugin strips its debug calls: see tsup.config.ts.
configure({ sinks: [stdoutSink(jsonEncoder())], redact: ["card"] });
await openShop(Number(process.env.PORT ?? 0));
