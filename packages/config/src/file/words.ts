/** `name` or `name=value`, from a line of options. */
export interface Word {
  readonly name: string;
  readonly value: string | undefined;
}

/** Word processors and chat programs curl the quotes. */
const CLOSING_QUOTES: Readonly<Record<string, string>> = { '"': '"', "'": "'", "“": "”", "‘": "’" };

const NAME = /([^\s,=#]*)(\s*=)?/y;
const SEPARATORS = /[\s,%]*/y;
/** A `#` inside a bare value is part of it, as in `file=a#1.log`. An expression may have spaces after commas. */
const BARE_VALUE = /(?:,\s+(?=[+-])|[^\s#]|#(?=\S))*/y;
/** After `file= `, a comment or another `name=` is not the value. */
const SPACE_BEFORE_VALUE = /(?:\s+(?![\s#]|\w+=))?/y;

/** Splits what follows a `%` into words, up to any comment. */
export function splitWords(text: string): Word[] {
  let position = 0;
  const take = (expression: RegExp): RegExpExecArray => {
    expression.lastIndex = position;
    const match = expression.exec(text) as RegExpExecArray;
    position = expression.lastIndex;
    return match;
  };
  const takeValue = (name: string): string => {
    take(SPACE_BEFORE_VALUE);
    const closing = CLOSING_QUOTES[text[position] ?? ""];
    if (!closing) return take(BARE_VALUE)[0].replace(/,$/, "");
    const start = position + 1;
    let end = text.indexOf(closing, start);
    // No other backslash escapes anything, so that a Windows path can be written as it is.
    while (end > 0 && text[end - 1] === "\\") end = text.indexOf(closing, end + 1);
    if (end < 0) throw new TypeError(`the value of ${name}= has no closing quote`);
    position = end + 1;
    return text.slice(start, end).replaceAll(`\\${closing}`, closing);
  };

  const words: Word[] = [];
  for (take(SEPARATORS); position < text.length && text[position] !== "#"; take(SEPARATORS)) {
    const [, name = "", equals] = take(NAME);
    if (!name) throw new TypeError('expected the name of an option before "="');
    words.push({ name, value: equals ? takeValue(name) : undefined });
  }
  return words;
}
