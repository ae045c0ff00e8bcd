import { relative, sep } from "node:path";
import { findDebugFile } from "@logweave/config/node";

/** The file that was named, or else the one that a program started here would use, spelt for people. */
export function locateDebugFile(named: string | undefined): string | undefined {
  if (named !== undefined) return named;
  const found = findDebugFile()?.path;
  if (found === undefined) return undefined;
  const near = relative(".", found);
  return near === "" || near.startsWith(`..${sep}`) ? found : near;
}

export const NOT_FOUND = "no .debug file was found in $LOGWEAVE_CONFIG, this folder or the home folder";
