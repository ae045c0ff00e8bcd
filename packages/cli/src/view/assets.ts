import { existsSync, readdirSync, readFileSync } from "node:fs";
import { extname } from "node:path";
import { Refusal, type Reply } from "./http.ts";

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
};

/**
 * A file of the built page. The name is looked up in the folder's listing, and so cannot lead out of it.
 * It is read at one go: while a large log is being read, each step of an asynchronous read would queue.
 */
export function readAsset(name: string): Reply {
  const folder = new URL("viewer/", import.meta.url);
  if (!existsSync(folder))
    throw new Refusal(
      500,
      "the viewer's page is missing: its files belong in viewer/, beside the running script",
    );
  if (!readdirSync(folder).includes(name)) throw new Refusal(404, "there is no such page");
  return {
    type: TYPES[extname(name)] ?? "text/plain; charset=utf-8",
    body: readFileSync(new URL(name, folder)),
  };
}
