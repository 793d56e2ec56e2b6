import { ButtonStyle } from "discord.js";
import { cellCount } from "../../game/board.js";
import { startPosition } from "../../game/position.js";
import { appraisalSentences } from "../../services/admin/appraisal.js";
import { JUDGING_SECONDS, type UploadResult } from "../../services/admin/uploads.js";
import type { Player } from "../../services/context.js";
import { dateOf } from "../../services/days/calendar.js";
import type { Pictures } from "../../services/pictures.js";
import { Refusal } from "../../services/refusal.js";
import type { Services } from "../../services/services.js";
import { serverOf } from "../command.js";
import { customId } from "../customId.js";
import { button, type Reply, type Row, row } from "../reply.js";
import { counted, lines, plain, shortened } from "../text.js";

const HOW_TO_PLAY = "-# Members open it with `/play puzzle:`, and `/puzzle schedule` makes it a daily.";

function outcomeLine({ outcome, namesake }: UploadResult): string {
  if (outcome === "unchanged") return "This very puzzle was on the list already, so it replaces nothing.";
  if (outcome !== "would-replace" || !namesake) return HOW_TO_PLAY;
  const { title, scheduledFor, isToday } = namesake;
  const date = scheduledFor !== undefined && !isToday ? ` and its date, ${dateOf(scheduledFor)}` : "";
  return `⚠️ This server has a puzzle called **${plain(title)}**. **Replace it?** The new one would take its place${date}. The old one's games and scores are kept.`;
}

/** What is said of a winnable puzzle holds no user's words. */
function marked(sentence: string): string {
  return sentence.replace(/(?<=^Difficulty: )\w+/, "**$&**").replace(/sight: \d/g, "`$&`");
}

function verdictLines(result: UploadResult): string {
  const { judgement, outcome } = result;
  if (judgement.kind === "unsolvable") {
    return `❌ **Not saved: it cannot be won.** The reason: ${plain(shortened(judgement.reason, 400))}.`;
  }
  if (judgement.kind === "unknown") {
    return `❔ **Not saved: it was not decided in ${JUDGING_SECONDS} s.** Only a puzzle proven winnable is kept. Try fewer stacks or more room.`;
  }
  return lines(
    outcome === "would-replace" ? "✅ **Winnable**, but not saved yet." : "✅ **Winnable, and saved.**",
    ...appraisalSentences(result).map(marked),
    outcomeLine(result),
  );
}

function question(draftId: string): Row {
  return row(
    button(customId("draft", draftId, "replace"), "Replace it", { style: ButtonStyle.Danger }),
    button(customId("draft", draftId, "both"), "Keep both"),
    button(customId("draft", draftId, "cancel"), "Cancel"),
  );
}

export async function uploadReply(pictures: Pictures, result: UploadResult): Promise<Reply> {
  const { puzzle, title, draftId } = result;
  const size = [
    counted(cellCount(puzzle.board), "cell"),
    counted(puzzle.stacks.length, "stack"),
    counted(puzzle.colours.length, "colour"),
    ...(puzzle.hand ? [`a hand of ${puzzle.hand}`] : []),
  ];
  return {
    content: lines(`**${plain(title)}** · ${size.join(", ")}`, verdictLines(result)),
    files: [{ name: "puzzle.png", ...(await pictures.unshared({ position: startPosition(puzzle) })) }],
    rows: draftId ? [question(draftId)] : [],
  };
}

/** The answer to "replace it?". The right is checked again, since the question may be a day old. */
export async function draftReply(
  { drafts, uploads }: Services,
  { player, isAdmin }: { player: Player; isAdmin: boolean },
  draftId: string,
  choice: string,
): Promise<Reply> {
  const guildId = serverOf(player);
  if (!isAdmin)
    throw new Refusal("That needs the Manage Server permission. Ask one of this server's admins.");
  if (choice !== "replace" && choice !== "both") {
    await drafts.drop(guildId, draftId);
    return { content: "The upload is dropped. Nothing was changed." };
  }
  const title = plain(await uploads.settle(guildId, draftId, choice));
  const place =
    choice === "both"
      ? "beside the other puzzle"
      : "and replaces the puzzle of the same title, whose games and scores are kept";
  return { content: lines(`✅ **${title}** is saved, ${place}.`, HOW_TO_PLAY), files: "keep" };
}
