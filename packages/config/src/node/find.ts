import { decode } from "../file/encoding.ts";
import { isForeign, SAMPLE_SIZE } from "../file/foreign.ts";
import { os, paths } from "./builtins.ts";
import { type Content, readContent } from "./read.ts";

export interface FindOptions {
  /** Names the file, in place of `$LOGWEAVE_CONFIG`. */
  path?: string | undefined;
  /** Default: the working directory. */
  cwd?: string | undefined;
  /** Default: the user's home directory. */
  home?: string | undefined;
  /** Default: `process.env`. */
  env?: Readonly<Record<string, string | undefined>> | undefined;
}

export interface DebugFileLocation {
  /** Absolute. */
  readonly path: string;
  /** Somebody asked for this file, so it may add outputs. A named file need not exist. */
  readonly named: boolean;
}

export interface Sighting extends DebugFileLocation {
  readonly content: Content;
}

/**
 * The file that applies: `$LOGWEAVE_CONFIG`, else `./.debug`, else `~/.debug`. Other programs use that name
 * too, so a `.debug` that is not a regular file, or plainly not ours, is passed over.
 */
export function findDebugFile(options: FindOptions = {}): DebugFileLocation | undefined {
  const places = placesToLook(options);
  const found = places[0]?.named ? places[0] : look(places);
  return found && { path: found.path, named: found.named };
}

export function placesToLook({ path, cwd, home, env = process.env }: FindOptions): DebugFileLocation[] {
  const named = path ?? env.LOGWEAVE_CONFIG;
  if (named) return [{ path: paths.resolve(cwd ?? "", named), named: true }];
  const folders = [cwd ?? ask(() => process.cwd()), home ?? ask(os.homedir)];
  const files = folders.flatMap((folder) => (folder ? paths.resolve(folder, ".debug") : []));
  return [...new Set(files)].map((each) => ({ path: each, named: false }));
}

/** The first place that has a file for us. The file `inUse` is known to be ours, whatever an edit did to it. */
export function look(places: readonly DebugFileLocation[], inUse?: string): Sighting | undefined {
  for (const place of places) {
    const content = readContent(place.path);
    if (content.kind === "missing") continue;
    const sighting = { ...place, content };
    if (place.named || content.kind === "unreadable") return sighting;
    if (content.kind !== "bytes") continue;
    // Only the start is judged, because another program's file may be large and change all the time.
    if (place.path === inUse || !isForeign(decode(content.bytes.subarray(0, SAMPLE_SIZE)).text))
      return sighting;
  }
  return undefined;
}

/** The working directory may have been deleted, and a container's user may have no home. */
function ask(question: () => string): string | undefined {
  try {
    return question();
  } catch {
    return undefined;
  }
}
