const { configure } = require("@logweave/core");
const winston = require("winston");
const { winstonTransport } = require("..");

// Prints only when it is flushed.
const held = [];
const write = ({ message, fields }) => void held.push(JSON.stringify({ message, fields }));
configure({ sinks: [{ write, flush: () => void process.stdout.write(held.splice(0).join("\n")) }] });
winston.createLogger({ transports: [winstonTransport({ handleExceptions: true })] });

throw new RangeError("boom");
