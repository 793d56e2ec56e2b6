import { readdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { closeServer, listenOnLoopback } from "../../src/playground/loopback.js";
import { StandIn } from "../../src/playground/standIn.js";
import { hexasort } from "../support/cli.js";
import { scratchFolder } from "../support/database.js";

/** The host and port of a server that hangs up on everyone. */
async function rudeServer() {
  const server = createServer().on("connection", (socket) => socket.destroy());
  onTestFinished(() => closeServer(server));
  return new URL(await listenOnLoopback(server, 0)).host;
}

test.each([
  "DATABASE_URL=postgresql://me:hunter2#hunter2@SERVER/games",
  "DATABASE_URL=postgresql://me:hunter2/hunter2?hunter2@hunter2@SERVER/games",
  "DATABASE_URL=postgresql://me:hunter2",
  "DATABASE_URL=postgresql://me:a@SERVER/?dbname=&password=hunter2&hunter2",
])("%s fails, and no command shows its password", async (line) => {
  const discord = await StandIn.start();
  onTestFinished(() => discord.close());
  const folder = scratchFolder();
  writeFileSync(join(folder, ".env"), line.replace("SERVER", await rudeServer()));
  for (const args of [["start"], ["doctor"], ["backup", "copy.db"]]) {
    const settings = { DISCORD_TOKEN: discord.token, DISCORD_API_URL: discord.apiUrl };
    const { code, stdout, stderr } = await hexasort(folder, args, settings);
    expect(code).not.toBe(0);
    expect(stdout + stderr).toContain("DATABASE_URL");
    expect(stdout + stderr).not.toContain("hunter2");
  }
  expect(readdirSync(folder)).toEqual([".env"]);
});

test("an address in the wrong place on the command line is not repeated", async () => {
  const folder = scratchFolder();
  const url = `postgresql://me:hunter2#x@${await rudeServer()}/games`;
  for (const args of [
    [url],
    ["backup", url],
    ["restore", url],
    ["transfer", `my${url}`],
    ["start", `--url=${url}`],
  ]) {
    const { code, stdout, stderr } = await hexasort(folder, args);
    expect([code, stdout]).toEqual([2, ""]);
    expect(stderr).not.toContain("hunter2");
  }
  expect(readdirSync(folder)).toEqual([]);
});
