import type { Transaction } from "../../db/database.js";
import type { StackStyle } from "../../generate/fair.js";
import type { Day } from "./calendar.js";

/** What `/setup stacks:` takes. */
export type StacksSetting = StackStyle | "alternating";

/** A setting as it is stored. A week has seven days, so when they alternate, each weekday gets both kinds. */
type Choice = StackStyle | "layered-on-even-days" | "layered-on-odd-days";

function layeredOnDaysLike(day: Day): Choice {
  return day % 2 === 0 ? "layered-on-even-days" : "layered-on-odd-days";
}

export function settingOf(choice: string): StacksSetting {
  return choice === "solid" || choice === "layered" ? choice : "alternating";
}

async function choiceOn(db: Transaction, guildId: string, day: Day): Promise<Choice> {
  const [choice] = await db.$queryRaw<{ stacks: Choice }[]>`
    SELECT "stacks" FROM "StacksChoice" WHERE "guildId" = ${guildId} AND "fromDay" <= ${day}
    ORDER BY "fromDay" DESC LIMIT 1`;
  return choice?.stacks ?? "solid";
}

export async function stacksSettingOn(db: Transaction, guildId: string, day: Day): Promise<StacksSetting> {
  return settingOf(await choiceOn(db, guildId, day));
}

export async function stacksOn(db: Transaction, guildId: string, day: Day): Promise<StackStyle> {
  const choice = await choiceOn(db, guildId, day);
  return choice === "layered" || choice === layeredOnDaysLike(day) ? "layered" : "solid";
}

/**
 * Alternating begins with the kind that the day before did not have. Earlier choices stay, so that a past daily is
 * the one that the server had.
 */
export async function chooseStacks(
  tx: Transaction,
  guildId: string,
  fromDay: Day,
  setting: StacksSetting,
): Promise<void> {
  const wasLayered = (await stacksOn(tx, guildId, fromDay - 1)) === "layered";
  const stacks = setting === "alternating" ? layeredOnDaysLike(wasLayered ? fromDay - 1 : fromDay) : setting;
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
