import type { IncomingMessage, ServerResponse } from "node:http";
import { describeFailure } from "../failure.ts";
import { readAsset } from "./assets.ts";
import { describeDetail } from "./detail.ts";
import { readFilter, readInteger } from "./filter.ts";
import { admit, Refusal, type Reply, readJson, send } from "./http.ts";
import { describeRow } from "./rows.ts";
import { changeRule, describeRules } from "./rules.ts";
import type { Selections } from "./selection.ts";
import type { Store } from "./store.ts";
import { groupByStatement, summarize } from "./summary.ts";

export interface Served {
  readonly token: string;
  readonly store: Store;
  readonly selections: Selections;
  readonly debugFile: string | undefined;
}

const MOST_ROWS = 500;

/** Answers one request. No request names a file: those were all chosen when the viewer was opened. */
export async function answer(
  served: Served,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  try {
    const url = admit(request, served.token);
    // Without the slash, the page's relative addresses would lose the token.
    if (url.pathname === `/${served.token}`)
      response.writeHead(302, { location: `${url.pathname}/${url.search}` }).end();
    else
      send(
        response,
        200,
        await route(served, request, url.pathname.slice(served.token.length + 2), url.searchParams),
      );
  } catch (error) {
    const status = error instanceof Refusal ? error.status : 500;
    send(response, status, { type: "text/plain; charset=utf-8", body: describeFailure(error) });
  }
}

async function route(
  served: Served,
  request: IncomingMessage,
  name: string,
  query: URLSearchParams,
): Promise<Reply> {
  if (request.method === "POST" && name === "api/rules")
    await changeRule(debugFileOf(served), await readJson(request));
  else if (request.method !== "GET" && request.method !== "HEAD")
    throw new Refusal(405, "only rules can be changed");
  if (name === "") served.store.makeWayForPage();
  if (!name.startsWith("api/")) return readAsset(name || "index.html");
  return { type: "application/json", body: JSON.stringify(await ask(served, name.slice(4), query)) };
}

function ask(served: Served, question: string, query: URLSearchParams): unknown {
  const { store } = served;
  const select = () => served.selections.get(readFilter(query));
  const count = (name: string) => Math.max(0, readInteger(query, name) ?? 0);
  switch (question) {
    case "summary":
      return summarize(select(), served.debugFile !== undefined);
    case "groups":
      return groupByStatement(select());
    case "position":
      return select().positionOf(count("id"));
    case "rows": {
      const { values, length } = select().rows;
      const end = Math.min(length, count("start") + Math.min(count("count"), MOST_ROWS));
      return Array.from(values.subarray(count("start"), end), (id) => describeRow(store, id));
    }
    case "record":
      if (count("id") >= store.count) throw new Refusal(404, "there is no such record");
      return describeDetail(store, count("id"));
    case "rules":
      return describeRules(debugFileOf(served), query.get("channel") ?? "main", store);
  }
  throw new Refusal(404, "there is no such page");
}

function debugFileOf({ debugFile }: Served): string {
  if (debugFile === undefined) throw new Refusal(404, "the viewer was opened without a .debug file");
  return debugFile;
}
