import { cellCount } from "../../game/board.js";
import { startPosition } from "../../game/position.js";
import { JUDGING_SECONDS, type UploadResult } from "../../services/admin/uploads.js";
import type { Pictures } from "../../services/pictures.js";
import type { Reply } from "../reply.js";
import { counted, lines, plain, shortened } from "../text.js";

function verdictLines({ judgement, replaced }: UploadResult): string {
  if (judgement.kind === "unsolvable") {
    return `❌ **Not saved: it cannot be won.** The reason: ${plain(shortened(judgement.reason, 400))}.`;
  }
  if (judgement.kind === "unknown") {
    return `❔ **Not saved: it was not decided in ${JUDGING_SECONDS} s.** Only a puzzle proven winnable is kept. Try fewer stacks or more room.`;
  }
  const { rating } = judgement;
  return lines(
    "✅ **Winnable, and saved.**",
    rating
      ? `Difficulty: **${rating.difficulty}**. Mistakes to expect: ${rating.greedy.toFixed(1)} playing greedily, ${rating.planner.toFixed(1)} planning ahead.`
      : "Difficulty: **unrated**, as it was too large to measure in time.",
    replaced && "It replaces the puzzle of the same title, whose games and scores are kept.",
    "-# Members open it with `/play puzzle:`, and `/puzzle schedule` makes it a daily.",
  );
}

export async function uploadReply(pictures: Pictures, result: UploadResult): Promise<Reply> {
  const { puzzle, title } = result;
  const size = [
    counted(cellCount(puzzle.board), "cell"),
    counted(puzzle.stacks.length, "stack"),
    counted(puzzle.colours.length, "colour"),
  ];
  return {
    content: lines(`**${plain(title)}** · ${size.join(", ")}`, verdictLines(result)),
    files: [{ name: "puzzle.png", ...(await pictures.unshared({ position: startPosition(puzzle) })) }],
  };
}
