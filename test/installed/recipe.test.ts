// The files that docs/setup.md and compose.yaml install, with Debian's Caddy and systemd-analyze.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { freePort } from "../../bench/page/pageServer.js";
import { packagePath } from "../../src/packageRoot.js";
import { scratchFolder } from "../support/database.js";
import { startWorld } from "../support/world.js";
import { linkOn, place, secretOf } from "../web/site.js";
import { DOMAIN, startCaddy } from "./caddy.js";

const read = (file) => readFileSync(packagePath(file), "utf8");
const RECIPE = read("docs/setup.md");
const installedAs = (target) => new RegExp(`^cp (\\S+) ${target}$`, "m").exec(RECIPE)[1];
const CADDYFILE = installedAs("/etc/caddy/Caddyfile");
const UNIT = installedAs("/etc/systemd/system/");
const { bot, caddy: caddyService } = parse(read("compose.yaml")).services;

/** The two ways in which the Caddyfile learns the site's address and the bot's. */
const CONFIGURATIONS = {
  "docs/setup.md": (botAddress) => ({
    caddyfile: read(CADDYFILE).replace("hexasort.example.org", DOMAIN).replace("127.0.0.1:8080", botAddress),
  }),
  "compose.yaml": (botAddress) => ({
    caddyfile: read(CADDYFILE),
    environment: { HTTPS_DOMAIN: DOMAIN, BOT_ADDRESS: botAddress },
  }),
};

async function startBehindCaddy(configure = CONFIGURATIONS["docs/setup.md"]) {
  const port = await freePort();
  const origin = `https://${DOMAIN}:${port}`;
  const world = await startWorld({ app: { publicUrl: origin } });
  const { caddyfile, environment } = configure(`127.0.0.1:${await world.app.serveWeb("127.0.0.1", 0)}`);
  const caddy = await startCaddy(caddyfile, port, environment);

  const post = (route, token, body = {}, { from = undefined, headers = {} } = {}) =>
    caddy.send(`/api/${route}`, {
      from,
      body: JSON.stringify(body),
      headers: { origin, authorization: `Bearer ${token}`, ...headers },
    });
  async function call(route, token, body) {
    const response = await post(route, token, body);
    expect(response).toMatchObject({ status: 200 });
    return JSON.parse(response.text);
  }
  /** Types /play in chat, and follows the board's link. */
  async function signIn(player) {
    const link = linkOn(await player.command("play"));
    expect(new URL(link).origin).toBe(origin);
    const session = await call("enter/link", secretOf(link), { browser: "the usual browser" });
    return { linkToken: secretOf(link), token: session.token };
  }
  return { world, caddy, post, call, signIn };
}

test.each(Object.entries(CONFIGURATIONS))(
  "Caddy, set up as in %s, carries a whole game over HTTPS and logs no token",
  async (_, configure) => {
    const { world, caddy, post, call, signIn } = await startBehindCaddy(configure);
    const page = (await caddy.send("/")).text;
    expect(page).toMatch(/<title>[^<]*Hexasort/);
    const files = [...page.matchAll(/(?:src|href)="\.(\/[^"]+\.(?:js|css))"/g)].map(([, path]) => path);
    expect(files.length).toBeGreaterThan(1);
    for (const path of files) expect((await caddy.send(path)).status, path).toBe(200);

    const player = world.player();
    const { linkToken, token } = await signIn(player);
    let game = await call("open", token, { kind: "today" });
    for (const cell of [0, 2, 1])
      game = await call("act", token, { gameId: game.id, revision: game.log.length, deed: place(cell) });
    expect(await call("home", token, {})).toMatchObject({ today: { state: "won", score: 0 } });
    expect((await player.command("play")).text).toContain("You won");

    // Caddy logs a request, with its headers, only if it cannot reach the bot.
    await world.stop();
    expect(await post("enter/link", linkToken)).toMatchObject({ status: 502 });
    expect(await post("home", token)).toMatchObject({ status: 502 });
    const log = await caddy.stop();
    expect(log).toMatch(/"uri":"\/api\/enter\/link".*"Authorization".*"uri":"\/api\/home".*"Authorization"/s);
    for (const secret of [linkToken, token]) expect(log).not.toContain(secret.split(".").at(-1));
  },
);

test("behind Caddy, the limit on wrong tokens counts each visitor's own address", async () => {
  const { world, post, signIn } = await startBehindCaddy();
  const [first, second] = ["127.0.0.2", "127.0.0.3"];
  const wrongToken = async (from, headers = {}) =>
    (await post("home", "wrong", {}, { from, headers })).status;

  let status = await wrongToken(first);
  expect(status).toBe(401);
  for (let tries = 0; status === 401 && tries < 500; tries++) status = await wrongToken(first);
  expect(status).toBe(429);
  expect(await wrongToken(second)).toBe(401);
  // Caddy replaces this header, so a visitor cannot choose the address that is counted.
  expect(await wrongToken(first, { "x-forwarded-for": second })).toBe(429);
  expect(await wrongToken(second, { "x-forwarded-for": first })).toBe(401);

  const { token } = await signIn(world.player());
  expect(await post("home", token, {}, { from: first })).toMatchObject({ status: 200 });
});

test("compose.yaml gives Caddy that Caddyfile, and needs no domain while Caddy's profile is off", () => {
  expect(caddyService.volumes).toContain(`./${CADDYFILE}:/etc/caddy/Caddyfile:ro`);
  expect(caddyService.environment).toEqual({
    HTTPS_DOMAIN: expect.any(String),
    BOT_ADDRESS: `bot:${bot.environment.WEB_PORT}`,
  });
  expect(caddyService.profiles).toEqual(["https"]);
  expect(bot).not.toHaveProperty("profiles");
  expect(bot).not.toHaveProperty("depends_on");
  const required = [...read("compose.yaml").matchAll(/\$\{(\w+):?\?/g)].map(([, name]) => name);
  expect(required).toEqual(["DISCORD_TOKEN"]);
});

/** A misspelt setting gives only a warning, so the exit code does not tell enough. */
function verifyUnit(path) {
  const { status, stderr } = spawnSync("systemd-analyze", ["verify", path], { encoding: "utf8" });
  return { status, warnings: stderr?.split("\n").filter((line) => line.includes("hexasort.service")) };
}

test("systemd-analyze accepts the unit, and would notice a misspelt setting", () => {
  expect(verifyUnit(packagePath(UNIT))).toEqual({ status: 0, warnings: [] });
  const misspelt = join(scratchFolder(), "hexasort.service");
  writeFileSync(misspelt, read(UNIT).replace("RestartSec", "RestartSeconds"));
  expect(verifyUnit(misspelt).warnings).toEqual([expect.stringContaining("RestartSeconds")]);
});

test("the unit's command starts the bot, and a wrong setting ends it with the code that prevents a restart", () => {
  const setting = (name) => new RegExp(`^${name}=(.*)`, "m").exec(read(UNIT))[1];
  expect(RECIPE).toContain(`git clone REPOSITORY_URL ${setting("WorkingDirectory")}\n`);
  const [program, ...args] = setting("ExecStart").split(" ");
  const env = { PATH: process.env.PATH, WEB_PORT: "wrong" };
  const { status, stderr } = spawnSync(program, args, { cwd: packagePath(), env, encoding: "utf8" });
  expect(stderr).toContain("WEB_PORT must be a whole number");
  expect(status).toBe(Number(setting("RestartPreventExitStatus")));
});
