import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test, vi } from "vitest";
import { createLogger } from "../../src/cli/logger.js";
import { logIn, logOut, withBackOff } from "../../src/discord/login.js";
import { startStandIn } from "../playground/harness.js";

test("a login that meets a proxy's own page is tried again", async () => {
  const discord = await startStandIn();
  const proxy = createServer((_, response) => response.end("<h1>Down for maintenance</h1>"));
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => proxy.close());
  const apiUrls = [`http://127.0.0.1:${proxy.address().port}/api`, discord.apiUrl];
  const log = Object.assign(createLogger("silent"), { warn: vi.fn() });
  const { signal } = new AbortController();

  const client = await withBackOff("logging in", log, signal, () =>
    logIn({ token: discord.token, apiUrl: apiUrls.shift() }, signal, () => {}),
  );
  onTestFinished(() => logOut(client));
  expect(client.isReady()).toBe(true);
  expect(log.warn.mock.calls.map(([{ err }]) => err.name)).toEqual(["TypeError"]);
});
