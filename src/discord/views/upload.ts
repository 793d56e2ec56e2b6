import { ButtonStyle } from "discord.js";
import { dateOf } from "../../features/daily/calendar.js";
import type { Pictures } from "../../features/play/pictures.js";
import { appraisalSentences } from "../../features/uploads/appraisal.js";
import { JUDGING_SECONDS, type UploadResult } from "../../features/uploads/uploads.js";
import { cellCount } from "../../rules/board.js";
import { startPosition } from "../../rules/position.js";
import { Refusal } from "../../runtime/refusal.js";
import { reasonWords } from "../../text/facts.js";
import { phrase, type Say } from "../../text/say.js";
import { customId } from "../customId.js";
import { button, type Reply, type Row, row } from "../reply.js";
import { type Request, serverOf } from "../request.js";
import { lines, plain, shortened } from "../text.js";
import { usersText } from "../usersText.js";

function outcomeLine(say: Say, { outcome, namesake }: UploadResult): string {
  if (outcome === "unchanged") return say("chat-upload-unchanged");
  if (outcome !== "would-replace" || !namesake) return `-# ${say("chat-upload-how")}`;
  const { scheduledFor, isToday } = namesake;
  const title = usersText(namesake.title);
  return scheduledFor === undefined || isToday
    ? say("chat-upload-ask", { title })
    : say("chat-upload-ask-dated", { title, date: dateOf(scheduledFor) });
}

function verdictLines(say: Say, result: UploadResult): string {
  const { judgement, outcome, puzzle } = result;
  if (judgement.kind === "unsolvable")
    return `${say("chat-upload-lost")} ${plain(shortened(reasonWords(say, puzzle, judgement.fact), 600))}`;
  if (judgement.kind === "unknown") return say("chat-upload-undecided", { seconds: JUDGING_SECONDS });
  return lines(
    say(outcome === "would-replace" ? "chat-upload-waiting" : "chat-upload-saved"),
    // These sentences need no escaping: for a puzzle that can be won, they hold no user's text.
    ...appraisalSentences(result, say),
    outcomeLine(say, result),
  );
}

function question(say: Say, draftId: string): Row {
  return row(
    button(customId("draft", draftId, "replace"), say("chat-upload-replace"), { style: ButtonStyle.Danger }),
    button(customId("draft", draftId, "both"), say("chat-upload-both")),
    button(customId("draft", draftId, "cancel"), say("chat-upload-cancel")),
  );
}

export async function uploadReply(pictures: Pictures, result: UploadResult, say: Say): Promise<Reply> {
  const { puzzle, title, draftId } = result;
  const { board, stacks, colours, hand } = puzzle;
  const counts = { cells: cellCount(board), stacks: stacks.length, colours: colours.length };
  const size = hand ? say("chat-upload-size-hand", { ...counts, hand }) : say("chat-upload-size", counts);
  return {
    content: lines(`**${usersText(title)}** · ${size}`, verdictLines(say, result)),
    files: [{ name: "puzzle.png", ...(await pictures.unshared({ position: startPosition(puzzle) }, say)) }],
    rows: draftId ? [question(say, draftId)] : [],
  };
}

/** The answer to "replace it?". The permission is checked again, since the question may be a day old. */
export async function draftReply(
  { services: { drafts, uploads }, player, isAdmin, say }: Request<"drafts" | "uploads">,
  draftId: string,
  choice: string,
): Promise<Reply> {
  const guildId = serverOf(player);
  if (!isAdmin) throw new Refusal(phrase("refusal-needs-manage-server"));
  if (choice !== "replace" && choice !== "both") {
    if (!(await drafts.drop(guildId, draftId))) throw new Refusal(phrase("refusal-draft-gone"));
    return { content: say("chat-upload-dropped") };
  }
  const title = usersText(await uploads.settle({ ...player, guildId }, draftId, choice));
  const saved = say(choice === "both" ? "chat-upload-beside" : "chat-upload-replaced", { title });
  return { content: lines(saved, `-# ${say("chat-upload-how")}`), files: "keep" };
}
