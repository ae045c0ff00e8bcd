import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, it } from "vitest";
import { PACKAGES, ROOT } from "../workspace.ts";

// Tests are not type-checked, so each adapter keeps its uses with its host, right and wrong, in test/types.ts.
it.each(PACKAGES.filter(({ id }) => id.startsWith("adapter-")))(
  "$id fits its host's types",
  ({ folder }) => {
    const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
    const { stdout, status } = spawnSync(process.execPath, [tsc, "-p", join(folder, "test")], {
      encoding: "utf8",
    });
    expect([stdout, status]).toEqual(["", 0]);
  },
  180_000,
);
