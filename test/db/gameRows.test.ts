import { expect, test } from "vitest";
import { readGameRow } from "../../src/features/play/gameRows.js";
import { startWorld } from "../support/world.js";

test("a game's row is read with the same values and types as Prisma's model gives", async () => {
  const world = await startWorld();
  const player = world.player();
  await world.winToday(player);
  await player.command("play", { practice: "auto" });
  // The clock starts after the board has been sent.
  await world.app.bot.router.inHand.finished();
  const rows = await world.db.game.findMany();
  expect(rows).toHaveLength(2);
  for (const row of rows) expect(await readGameRow(world.db, row.id)).toStrictEqual(row);
  expect(await readGameRow(world.db, "none")).toBeUndefined();
});
