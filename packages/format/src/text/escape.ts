import { escapeControls, quote } from "@logweave/core";
import { Alphabet } from "../bytes/alphabet.ts";

export const NOT_IN_A_LINE = /[^\t -~\xa0-\u2027\u202f-\u2065\u206a-\uffff]/;

/** What may stand in a message as it is. */
export const LINE = /* @__PURE__ */ new Alphabet(NOT_IN_A_LINE);

/** What may stand in a key or a value without quotes. */
export const WORD = /* @__PURE__ */ new Alphabet(/[\s"=]|[^ -~\xa0-\u2027\u202f-\u2065\u206a-\uffff]/);

/** Escapes every control character but the tab, which can neither start a line nor drive a terminal. */
export function escapeLine(text: string): string {
  return LINE.allows(text) ? text : text.split("\t").map(escapeControls).join("\t");
}

export function spellWord(text: string): string {
  return text && WORD.allows(text) ? text : quote(text);
}
