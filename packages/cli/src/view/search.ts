import type { LogRecord } from "@logweave/core";
import { fieldTest, type RecordTest } from "../select/fields.ts";
import { allOf } from "../select/filter.ts";
import { textTest } from "../select/text.ts";
import { Column } from "./column.ts";
import type { Store } from "./store.ts";

/** A minus, a key and an operator, and a value. Only the value is needed, and its quote may still be open. */
const TERM = /(-(?=\S))?(?:([\w@$][\w@$.-]*|"(?:[^"\\]|\\.)*")(!=|>=|<=|=|>|<|~))?("(?:[^"\\]|\\.)*"?|\S+)/g;

/** Every term must match: a word, a "quoted phrase" or `key=value`, with a minus for "not". Nothing is an error. */
function compileSearch(search: string): RecordTest {
  const tests = [...search.matchAll(TERM)].map(([, minus, key, operator, value = ""]): RecordTest => {
    const text = unquote(value);
    const test = key && operator ? fieldTest(unquote(key), operator, text) : textTest(literal(text));
    return minus ? (record) => !test(record) : test;
  });
  return allOf(tests);
}

/** The term that finds one value of one field. */
export function searchFor(key: string, text: string): string {
  const spell = (word: string, bare: RegExp) => (bare.test(word) ? word : JSON.stringify(word));
  return `${spell(key, /^[\w@$][\w@$.-]*$/)}=${spell(text, /^[\w@$./:+-]+$/)}`;
}

function unquote(word: string): string {
  if (word[0] !== '"') return word;
  try {
    return JSON.parse(word);
  } catch {
    return word.replace(/^"|"$/g, "");
  }
}

function literal(text: string): RegExp {
  return new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "i");
}

/** Which records a search finds. It is kept apart from the other filters, which can then change for free. */
export class Search {
  /** 1 for each record found, as far as the search has got. */
  readonly found = new Column(Uint8Array);
  private readonly test: RecordTest;

  constructor(
    private readonly store: Store,
    text: string,
  ) {
    this.test = compileSearch(text);
  }

  advance(deadline: number): void {
    const { found, store, test } = this;
    while (found.length < store.count && performance.now() < deadline) {
      const { first, records } = store.spool.pageWith(found.length);
      for (let index = found.length - first; index < records.length; index++) {
        found.push(test(records[index] as LogRecord) ? 1 : 0);
      }
    }
  }
}
