import { createServer, get } from "node:http";
import { configure } from "@logweave/core";
import { logRequests } from "../dist/index.js";

const [kind, debug] = process.argv.slice(2);
const fail = () => {
  throw new Error("boom");
};

configure({ sinks: [{ write: ({ message, fields }) => console.log(JSON.stringify({ message, fields })) }] });
const listener = logRequests(kind === "async" ? async () => fail() : fail, {
  debug: () => debug === "debug",
});
const server = createServer(listener).listen(0, "127.0.0.1", () => {
  get(`http://127.0.0.1:${server.address().port}/pay`);
});
