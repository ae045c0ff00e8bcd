// A running program for the viewer to follow and steer. It logs each line of its input, and a steady debug line.
import { createInterface } from "node:readline";
import { binaryEncoder, fileSink, getLogger, setup } from "logweave";

setup({ sinks: [fileSink("app.lwb", binaryEncoder())], debugFile: ".debug" });

getLogger("/db").info("connected");
setInterval(() => getLogger("/db").debug("pool is idle"), 50).unref();
for await (const line of createInterface({ input: process.stdin })) getLogger("/shop").info("order %s", line);
