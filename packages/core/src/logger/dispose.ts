/** The key that `using` calls. Compilers fall back to the same registered symbol where there is none. */
export const dispose: unique symbol = (Symbol.dispose ?? Symbol.for("Symbol.dispose")) as never;
