import { randomInt, randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import type { Page } from "playwright-core";
import { createLogger } from "../../src/cli/logger.js";
import { openDatabase } from "../../src/db/database.js";
import { DAY_MS, utcDay } from "../../src/features/daily/calendar.js";
import { dailyPuzzleId } from "../../src/features/daily/dailies.js";
import { createServices } from "../../src/features/services.js";
import { cellOf, type Move, pickOf } from "../../src/rules/move.js";
import type { Puzzle } from "../../src/rules/puzzle.js";
import { REACTION_MS } from "../../src/web/reaction.js";
import { WebServer } from "../../src/web/server/server.js";

export interface Winnable {
  readonly puzzle: Puzzle;
  readonly line: readonly Move[];
}

/** Below the range from which the system gives ports to other sockets, so that it is still free a moment later. */
export async function freePort(): Promise<number> {
  const port = randomInt(12_000, 32_000);
  const server = createServer().listen(port, "127.0.0.1");
  try {
    await once(server, "listening");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EADDRINUSE") return freePort();
    throw error;
  }
  await once(server.close(), "close");
  return port;
}

/** Serves the real page and services on loopback. Each call of `linkTo` makes another puzzle the daily. */
export async function startPageServer() {
  const folder = mkdtempSync(join(tmpdir(), "hexasort-"));
  const port = await freePort();
  let [skippedMs, dailies] = [0, 0];
  const now = (): number => Date.now() + skippedMs;
  const location = { provider: "sqlite", path: join(folder, "hexasort.db") } as const;
  const db = await openDatabase(location);
  const context = { db, location, log: createLogger("error"), now, randomText: randomUUID };
  const services = await createServices(context, {
    cacheBytes: 2 ** 20,
    publicUrl: `http://127.0.0.1:${port}`,
  });
  const server = new WebServer(services, { signInMethods: [] });
  await server.listen("127.0.0.1", port);
  const player = { userId: "1", guildId: "2", name: "Player" };
  return {
    services,
    player,
    /** A link to a new day's daily, which is this puzzle. */
    async linkTo({ puzzle, line }: Winnable): Promise<string> {
      skippedMs = DAY_MS * dailies++;
      await services.puzzleStore.add({ id: dailyPuzzleId(utcDay(now())), kind: "daily", puzzle, line });
      return (await services.tokens.boardLink(player, (await services.gameOpener.today(player)).row.id))!;
    },
    async close(): Promise<void> {
      await server.close();
      await services.workers.close();
      await db.$disconnect();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

export async function middleOf(page: Page, selector: string): Promise<{ x: number; y: number }> {
  const { x, y, width, height } = (await page.locator(selector).boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

/** The page ignores a tap that comes too soon after a change, or after a tap on the same spot. */
export function waitOutTapGuard(): Promise<void> {
  return setTimeout(REACTION_MS + 20);
}

export function tapMove(page: Page, move: Move): Promise<void> {
  return tapLine(page, [move]);
}

/** Taps like a fast player, who pauses only before the first move and between two moves on the same cell. */
export async function tapLine(page: Page, moves: readonly Move[]): Promise<void> {
  await page.locator(".board").waitFor();
  for (const [turn, move] of moves.entries()) {
    if (cellOf(move) === cellOf(moves[turn - 1] ?? move)) await waitOutTapGuard();
    await tapAtOnce(page, move);
  }
}

async function tapAtOnce(page: Page, move: Move): Promise<void> {
  const picks = pickOf(move) > 0 ? [`.hand .slot >> nth=${pickOf(move)}`] : [];
  // The hand is shown anew only after the last move's first frame.
  if (picks.length > 0)
    await page.evaluate("new Promise((go) => requestAnimationFrame(() => setTimeout(go)))");
  for (const selector of [...picks, `[data-cell="${cellOf(move)}"]`]) {
    const { x, y } = await middleOf(page, selector);
    await page.touchscreen.tap(x, y);
  }
}
export type PageServer = Awaited<ReturnType<typeof startPageServer>>;
