import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

/** A user's project, outside the checkout. */
export interface Project {
  readonly folder: string;
  write(file: string, text: string): void;
  /** Returns what the command printed, and throws with all of it if it fails. */
  run(command: string, ...args: string[]): string;
}

/** A user's shell has none of the variables that the package manager running these tests has set. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(?!config_(registry|cache|userconfig)$)|pnpm_|NODE_PATH|FORCE_COLOR|LOG_)/i.test(name),
  ),
);

export function openProject(folder: string): Project {
  return {
    folder,
    write: (file, text) => writeFileSync(join(folder, file), text),
    run(command, ...args) {
      // The test runner cannot interrupt a synchronous call, so a command that hangs needs a limit of its own.
      const timeout = command === "npm" ? 800_000 : 120_000;
      try {
        return execFileSync(command, args, { cwd: folder, env, encoding: "utf8", stdio: "pipe", timeout });
      } catch (thrown) {
        const { message, stdout } = thrown as Error & { stdout?: string };
        throw new Error(`${message}\n${stdout}`);
      }
    },
  };
}

export function createProject(folder: string, ...dependencies: string[]): Project {
  mkdirSync(folder, { recursive: true });
  const project = openProject(folder);
  project.write("package.json", '{ "private": true }');
  if (dependencies.length > 0) project.run("npm", "install", "--no-audit", "--no-fund", ...dependencies);
  return project;
}

/** A repository with one commit that holds `source` as it stands, so that uncommitted changes are tested too. */
export function commitCopy(source: string, folder: string): void {
  const generated = [".git", ".turbo", "dist", "node_modules"];
  cpSync(source, folder, { recursive: true, filter: (path) => !generated.includes(basename(path)) });
  const { run } = openProject(folder);
  run("git", "init", "--quiet");
  run("git", "add", ".");
  run("git", "-c", "user.name=test", "-c", "user.email=", "commit", "--quiet", "--no-gpg-sign", "-m", "Copy");
}
