import { once } from "node:events";
import { Events } from "discord.js";
import { expect, onTestFinished, test } from "vitest";
import { createLogger } from "../../src/cli/logger.js";
import { logIn, logOut } from "../../src/discord/login.js";
import { paceReconnects } from "../../src/discord/reconnects.js";
import { startStandIn } from "../playground/harness.js";

test("shards in two processes do not overdraw the day's IDENTIFYs between them", async () => {
  const discord = await startStandIn();
  const logs = [];
  const log = createLogger("warn", discord.token, { write: (line) => logs.push(JSON.parse(line)) });
  for (const id of [0, 1]) {
    const connection = { token: discord.token, apiUrl: discord.apiUrl, shards: { count: 2, ids: [id] } };
    const client = await logIn(connection, new AbortController().signal, (fresh) =>
      paceReconnects(fresh, log),
    );
    onTestFinished(() => logOut(client));
  }
  discord.spendIdentifies(997);
  discord.dropGateway("invalidate");
  await expect.poll(() => logs.map(({ remaining }) => remaining), { timeout: 40_000 }).toEqual([1, 1]);
  expect(discord.counts.identifies).toBe(2);
});

test("a token that was reset reaches the gateway to be refused, though a request met it first", async () => {
  const discord = await startStandIn();
  const pace = (fresh) => paceReconnects(fresh, createLogger("silent"));
  const client = await logIn(discord, new AbortController().signal, pace);
  onTestFinished(() => logOut(client));
  discord.resetToken();
  await expect(client.rest.get("/users/@me")).rejects.toMatchObject({ status: 401 });
  discord.dropGateway("invalidate");
  expect(await once(client, Events.ShardDisconnect)).toMatchObject([{ code: 4004 }, 0]);
});
