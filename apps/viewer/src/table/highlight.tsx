import type { ReactNode } from "react";

export type Highlighter = (text: string) => ReactNode;

/** Marks the words and phrases of a search. Its conditions and negations have nothing to mark. */
export function highlighterFor(search: string): Highlighter {
  const words = (search.match(/(?:"[^"]*"?|[^\s"])+/g) ?? [])
    .filter((term) => !/^-.|^[\w@$.-]+(!=|[=<>~])./.test(term))
    .map((term) => term.replace(/^"|"$/g, "").replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"))
    .filter(Boolean);
  if (words.length === 0) return (text) => text;
  const pattern = new RegExp(`(${words.join("|")})`, "i");
  return (text) =>
    text.split(pattern).map((part, index) => (index % 2 ? <mark key={index}>{part}</mark> : part));
}
