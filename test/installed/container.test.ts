// No Docker engine runs here, so these follow the Dockerfile and compose.yaml by hand.
import { execFileSync } from "node:child_process";
import { chmodSync, chownSync, copyFileSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { parseSettings } from "../../src/cli/settings.js";
import { readPostgresAddress } from "../../src/db/postgresAddress.js";
import { packagePath } from "../../src/packageRoot.js";
import { fixtureCopy, scratchFolder } from "../support/database.js";

const read = (file) => readFileSync(packagePath(file), "utf8");
const { bot } = parse(read("compose.yaml")).services;
const NODE_USER = 1000;

test.runIf(process.getuid?.() === 0)("the image's user can make the documented backup, in a volume", () => {
  const [, workdir] = [...read("Dockerfile").matchAll(/^WORKDIR (\S+)/gm)].at(-1);
  const owned = /^RUN install -d -o node .*?(\/.*)/m.exec(read("Dockerfile"))[1].split(" ");
  const [, folder] = /docker compose exec bot hexasort backup (\w+)\//.exec(read("docs/operations.md"));
  expect(bot.volumes).toContainEqual(expect.stringMatching(`:${workdir}/${folder}$`));

  const root = scratchFolder();
  chmodSync(root, 0o755);
  const cwd = join(root, workdir);
  for (const path of owned) mkdirSync(join(root, path), { recursive: true });
  copyFileSync(fixtureCopy("0.1.0").path, join(cwd, "data/hexasort.db"));
  for (const path of [...owned, `${workdir}/data/hexasort.db`])
    chownSync(join(root, path), NODE_USER, NODE_USER);
  // The checkout may lie where only root can read, so the user keeps the right to read everything.
  const asUser = [`--reuid=${NODE_USER}`, "--inh-caps=+dac_read_search", "--ambient-caps=+dac_read_search"];
  const backup = [process.execPath, packagePath("bin/hexasort.js"), "backup", `${folder}/today.db`];
  execFileSync("setpriv", [...asUser, ...backup], { cwd, env: { PATH: process.env.PATH } });
  expect(readdirSync(join(cwd, folder))).toEqual(["today.db"]);
});

test.each(["URL", "'URL'", '"URL" # ours'])(
  "a password's $ reaches the bot from DATABASE_URL=%s",
  (written) => {
    expect(bot.env_file).toEqual([{ path: ".env", format: "raw" }]);
    expect(bot.environment).not.toHaveProperty("DATABASE_URL");
    const DATABASE_URL = written.replace("URL", () => "postgresql://me:pa$word$$1@db/games");
    expect(readPostgresAddress(parseSettings({ DATABASE_URL }).database.url).password).toBe("pa$word$$1");
  },
);
