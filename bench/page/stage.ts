import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { App } from "../../src/cli/app.js";
import { createLogger } from "../../src/cli/logger.js";
import { cellOf, type Move, pickOf } from "../../src/game/move.js";
import type { Puzzle } from "../../src/game/puzzle.js";
import { StandIn } from "../../src/playground/standIn.js";
import { DAY_MS, utcDay } from "../../src/services/days/calendar.js";
import { dailyPuzzleId } from "../../src/services/days/dailies.js";

export interface Winnable {
  readonly puzzle: Puzzle;
  readonly line: readonly Move[];
}

/** The page's address must be known before the bot is made. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** The real bot with its page on loopback, on which one puzzle after another can be the daily. */
export async function openStage() {
  const folder = mkdtempSync(join(tmpdir(), "hexasort-"));
  const discord = await StandIn.start();
  const port = await freePort();
  let skippedMs = 0;
  const now = (): number => Date.now() + skippedMs;
  const app = await App.open({
    connection: { token: discord.token, apiUrl: discord.apiUrl },
    database: { provider: "sqlite", path: join(folder, "hexasort.db") },
    log: createLogger("error"),
    cacheBytes: 2 ** 20,
    publicUrl: `http://127.0.0.1:${port}`,
    now,
  });
  await app.serveWeb("127.0.0.1", port);
  const { services } = app;
  const player = { userId: "1", guildId: "2", name: "Player" };
  return {
    services,
    player,
    /** A link to the next day's daily, which is this puzzle. */
    async linkTo({ puzzle, line }: Winnable): Promise<string> {
      skippedMs += DAY_MS;
      await services.shelf.add({ id: dailyPuzzleId(utcDay(now())), kind: "daily", puzzle, line });
      return (await services.passes.boardLink(player, (await services.lobby.today(player)).row.id))!;
    },
    async close(): Promise<void> {
      await app.stop();
      await discord.close();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

export async function middleOf(page: Page, selector: string): Promise<{ x: number; y: number }> {
  const { x, y, width, height } = (await page.locator(selector).boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

export async function tapMove(page: Page, move: Move): Promise<void> {
  const picks = pickOf(move) > 0 ? [`.hand .slot >> nth=${pickOf(move)}`] : [];
  for (const selector of [...picks, `[data-cell="${cellOf(move)}"]`]) {
    const { x, y } = await middleOf(page, selector);
    await page.touchscreen.tap(x, y);
  }
}
