import type { StackStyle } from "../../puzzles/fair.js";
import type { Transaction } from "../../store/database.js";
import type { Day } from "./calendar.js";

/** What `/setup stacks:` takes. */
export type StacksSetting = StackStyle | "alternating";

/** All servers that alternate do so in step. A week has seven days, so each weekday gets both in turn. */
export function stacksOn(setting: StacksSetting, day: Day): StackStyle {
  if (setting !== "alternating") return setting;
  return day % 2 === 0 ? "solid" : "layered";
}

export async function stacksSettingOn(db: Transaction, guildId: string, day: Day): Promise<StacksSetting> {
  const [choice] = await db.$queryRaw<{ stacks: StacksSetting }[]>`
    SELECT "stacks" FROM "StacksChoice" WHERE "guildId" = ${guildId} AND "fromDay" <= ${day}
    ORDER BY "fromDay" DESC LIMIT 1`;
  return choice?.stacks ?? "solid";
}

/** Earlier choices stay, so that a past daily is the one that the server had. */
export async function chooseStacks(
  tx: Transaction,
  guildId: string,
  fromDay: Day,
  stacks: StacksSetting,
): Promise<void> {
  await tx.stacksChoice.deleteMany({ where: { guildId, fromDay: { gte: fromDay } } });
  await tx.stacksChoice.create({ data: { guildId, fromDay, stacks } });
}

/** Whether some server has, or is about to have, layered dailies. */
export async function isLayeredWanted(db: Transaction): Promise<boolean> {
  const wanting = await db.$queryRaw<unknown[]>`
    SELECT "guildId" FROM "StacksChoice" AS "choice"
    WHERE "stacks" <> 'solid' AND NOT EXISTS (
      SELECT 1 FROM "StacksChoice" WHERE "guildId" = "choice"."guildId" AND "fromDay" > "choice"."fromDay"
    ) LIMIT 1`;
  return wanting.length > 0;
}
