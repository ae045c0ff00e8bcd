import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { eventually, newFolder, runChild, startChild } from "../../../test/child.ts";
import { expectJoined, FORMATS, filesIn, parseLog, runsOf } from "../../../test/logs.ts";

describe("logrotate", () => {
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };

  beforeAll(() => {
    if (spawnSync("logrotate", ["--version"], { env }).error)
      throw new Error("Install logrotate: apt-get install logrotate");
  });

  /** Has the real program rotate three times while a process logs without a break. Returns how many it logged. */
  async function rotateUnderLoad(
    folder: string,
    sink: string,
    directives: (pid: number) => string,
  ): Promise<number> {
    const child = startChild(
      `use(fileSink(inFolder("app.log"), ${sink}));
       process.on("SIGUSR2", reopen);
       let going = true;
       told("stop").then(() => (going = false));
       while (going) { count(20); await pause(1); }
       await shutdown();
       say("logged", logged());`,
      { folder },
    );
    const path = join(folder, "app.log");
    const own = newFolder();
    const text = `${path} {\nrotate 9\n${directives(child.process.pid as number)}\n}\n`;
    fs.writeFileSync(join(own, "config"), text, { mode: 0o644 });
    const hasGrown = () => eventually(() => expect(fs.statSync(path).size).toBeGreaterThan(20_000));
    for (let round = 0; round < 3; round++) {
      await hasGrown();
      execFileSync("logrotate", ["--force", "--state", join(own, "state"), join(own, "config")], { env });
    }
    await hasGrown();
    child.tell("stop");
    return child.said<number>("logged");
  }

  /** logrotate gives the oldest file the highest number, so the names are changed to sort as time does. */
  function sortByAge(folder: string): void {
    for (const name of fs.readdirSync(folder)) {
      const age = Number(/\.(\d+)/.exec(name)?.[1] ?? 0);
      fs.renameSync(join(folder, name), join(folder, `${9 - age}-${name}`));
    }
  }

  describe.each(FORMATS)("of a %s file", (format) => {
    test.each([
      ["with a signal", "{}", (pid: number) => `nocreate\npostrotate\nkill -USR2 ${pid}\nendscript`],
      ["with no signal", "{}", () => "nocreate\ncompress\ndelaycompress"],
      ["in the background", "{ background: true }", () => "nocreate\ncompress\ndelaycompress"],
    ])("%s loses nothing", async (_, options, directives) => {
      const folder = newFolder();
      const logged = await rotateUnderLoad(folder, `encoders.${format}, ${options}`, directives);
      sortByAge(folder);
      expect(fs.readdirSync(folder)).toHaveLength(4);
      expectJoined(folder, format, { main: logged });
    });

    test("with copytruncate loses records only at the truncations, and each file can be read", async () => {
      const folder = newFolder();
      const logged = await rotateUnderLoad(folder, `encoders.${format}`, () => "copytruncate");
      sortByAge(folder);
      const runs = filesIn(folder).map(({ bytes }) => runsOf(parseLog(bytes, format).numbers));
      expect(runs.map((each) => each.length)).toEqual([1, 1, 1, 1]);
      expect([runs.flat(2)[0], runs.flat(2).at(-1)]).toEqual([0, logged]);
    });
  });
});

test.each(FORMATS)(
  "a %s file on a disk that really fills up goes on when there is space again",
  async (format) => {
    const folder = newFolder();
    // The small disk is the child's alone, and goes when it ends.
    const mounted = [
      "unshare",
      "--map-root-user",
      "--mount",
      "sh",
      "-c",
      'mount -t tmpfs -o size=256k tmpfs "$0" && exec "$@"',
    ];
    const { said } = await runChild(
      `fs.writeFileSync(inFolder("ballast"), new Uint8Array(150_000));
     use(fileSink(inFolder("app"), encoders.${format}));
     for (let round = 0; round < 30; round++) { count(1000); await turn(); }
     fs.rmSync(inFolder("ballast"));
     count(10);
     await shutdown();
     say("end", { bytes: fs.readFileSync(inFolder("app"), "base64"), lost: getStats().lost, message: problems[0].message });`,
      { folder, under: [...mounted, folder] },
    );
    const { bytes, lost, message } = await said<{ bytes: string; lost: number; message: string }>("end");
    const { numbers, announced, damage } = parseLog(Buffer.from(bytes, "base64"), format);
    expect(message).toContain("ENOSPC");
    expect([runsOf(numbers).flat(), announced]).toEqual([[0, 30_000 - lost, 30_000, 30_010], lost]);
    expect(damage.length).toBeLessThan(2);
  },
);
