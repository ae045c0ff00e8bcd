import { type Program, parseSync } from "oxc-parser";

export type Language = "jsx" | "ts" | "tsx";

/** The extension may also end a query, as in `Cart.vue?vue&type=script&lang.ts`. */
export const SCRIPT_ID = /\.[cm]?([jt]sx?)(?:\?.*)?$/;

/** Plain JavaScript is read as JSX, which many projects keep in `.js` files. */
export function languageOf(id: string): Language | undefined {
  const extension = SCRIPT_ID.exec(id)?.[1];
  if (extension === undefined) return undefined;
  return extension === "ts" || extension === "tsx" ? extension : "jsx";
}

/** Gives nothing for code with a syntax error, which is the bundler's to report. */
export function parse(code: string, language: Language): Program | undefined {
  // Only CommonJS may `return` at its top level.
  for (const sourceType of ["unambiguous", "commonjs"] as const) {
    const result = parseSync(`module.${language}`, code, {
      lang: language,
      sourceType,
      preserveParens: true,
    });
    if (result.errors.length === 0) return result.program;
  }
  return undefined;
}
