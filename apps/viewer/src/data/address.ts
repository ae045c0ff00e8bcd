import { useMemo, useSyncExternalStore } from "react";

/** What the page shows. It lives in the address, so it can be reloaded, shared, and undone with Back. */
export interface Filter {
  q?: string | undefined;
  hide?: string[] | undefined;
  path?: string | undefined;
  statement?: string | undefined;
  since?: string | undefined;
  until?: string | undefined;
  view?: string | undefined;
}

const SINGLE = ["q", "path", "statement", "since", "until", "view"] as const;

export const NO_FILTER: Filter = Object.fromEntries([...SINGLE, "hide"].map((name) => [name, undefined]));

function subscribe(listener: () => void): () => void {
  addEventListener("popstate", listener);
  return () => removeEventListener("popstate", listener);
}

function parse(search: string): Filter {
  const query = new URLSearchParams(search);
  return {
    ...Object.fromEntries(SINGLE.map((name) => [name, query.get(name) ?? undefined])),
    hide: query.getAll("hide"),
  };
}

export function useFilter(): Filter {
  const search = useSyncExternalStore(subscribe, () => location.search);
  return useMemo(() => parse(search), [search]);
}

export function toQuery(filter: Filter): string {
  const pairs = Object.entries(filter).flatMap(([name, value]) =>
    [value || []].flat().map((each) => [name, each]),
  );
  return new URLSearchParams(pairs).toString().replaceAll("%2F", "/");
}

/** `replace` is for changes that are not worth a step of Back each, such as typed letters. */
export function changeFilter(change: Filter, replace = false): void {
  const query = toQuery({ ...parse(location.search), ...change });
  if (query === location.search.slice(1)) return;
  history[replace ? "replaceState" : "pushState"](null, "", query ? `?${query}` : location.pathname);
  dispatchEvent(new PopStateEvent("popstate"));
}

export function addSearchTerm(term: string): void {
  changeFilter({ q: `${parse(location.search).q ?? ""} ${term}`.trim() });
}

export function toggleLevel(name: string): void {
  const { hide = [] } = parse(location.search);
  changeFilter({ hide: hide.includes(name) ? hide.filter((each) => each !== name) : [...hide, name] });
}
