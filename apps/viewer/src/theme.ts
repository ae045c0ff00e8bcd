import { useLayoutEffect, useState, useSyncExternalStore } from "react";

export type Theme = "light" | "dark";

const KEY = "logweave-theme";
const prefersDark = matchMedia("(prefers-color-scheme: dark)");

function subscribe(listener: () => void): () => void {
  prefersDark.addEventListener("change", listener);
  return () => prefersDark.removeEventListener("change", listener);
}

/** The system's theme, until the other one is chosen. */
export function useTheme(): [Theme, () => void] {
  const system = useSyncExternalStore(subscribe, () => (prefersDark.matches ? "dark" : "light"));
  const [chosen, choose] = useState(() => withStorage((storage) => storage.getItem(KEY)));
  const theme = chosen === "light" || chosen === "dark" ? chosen : system;
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);
  const toggle = () => {
    const other = theme === "dark" ? "light" : "dark";
    choose(other);
    withStorage((storage) => (other === system ? storage.removeItem(KEY) : storage.setItem(KEY, other)));
  };
  return [theme, toggle];
}

function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    // A browser that blocks site data still gets the theme, and only forgets it.
    return undefined;
  }
}
