import { ButtonStyle } from "discord.js";
import { cellName } from "../../game/cellName.js";
import { currentHint, movesSinceWinnable } from "../../game/log.js";
import { lastEffect, nextStack } from "../../game/position.js";
import { boardView } from "../../services/pictures.js";
import type { Game } from "../../services/play/games.js";
import { lessonOf } from "../../services/play/lessons.js";
import { secondsTaken } from "../../services/results/record.js";
import type { Services } from "../../services/services.js";
import { customId } from "../customId.js";
import { button, type Reply, row } from "../reply.js";
import { counted, duration, lines, plain, shortened } from "../text.js";
import { boardControls } from "./boardControls.js";
import { shareLine } from "./share.js";
import { effectSum, gameTitle, goalWords, hintWords, scoreWords, stackWords } from "./words.js";

const LONGEST_REASON = 400;

function outlookLine({ progress }: Game): string {
  const { outlook, position } = progress.current;
  if (outlook.status === "lost") return `❌ **Lost:** ${plain(shortened(outlook.reason, LONGEST_REASON))}.`;
  if (outlook.status === "unknown") return "❔ **Not decided in time.** That move cost you nothing.";
  return position.played.length === 0 ? "✅ **Proven winnable.**" : "✅ **Still winnable.**";
}

function openLines(game: Game): string {
  const { progress, stored } = game;
  const { position } = progress.current;
  const { puzzle } = stored;
  const last = lastEffect(position);
  const next = nextStack(position);
  const hint = currentHint(progress);
  const count = `stack ${position.played.length + 1} of ${puzzle.stacks.length}`;
  return lines(
    lessonOf(stored)?.lesson.text,
    last ? `Played ${cellName(last.cell)}: ${plain(effectSum(puzzle, last))}.` : goalWords(puzzle),
    outlookLine(game),
    next &&
      progress.current.outlook.status !== "lost" &&
      `Next: **${plain(stackWords(puzzle, next))}** (${count})`,
    hint !== undefined && `💡 ${plain(hintWords(position, hint))}`,
    `-# ${game.log.length > 0 ? scoreWords(progress) : "New here? See `/rules`"} · ${game.row.ranked ? "ranked" : "unranked"}`,
  );
}

function finishedLines(game: Game): string {
  const { progress } = game;
  const result =
    progress.state === "won"
      ? `🎉 **You won!** ${scoreWords(progress)} in ${duration(secondsTaken(game.row))}.`
      : "🏳️ **You gave up.** The review shows where it could have gone otherwise.";
  return lines(result, game.stored.kind !== "tutorial" && shareLine(game));
}

export async function boardReply({ pictures }: Services, game: Game, notice?: string): Promise<Reply> {
  return {
    content: lines(
      notice && `⚠️ ${notice}`,
      `**${plain(gameTitle(game))}**`,
      game.progress.state === "open" ? openLines(game) : finishedLines(game),
    ),
    files: [{ name: "board.png", ...(await pictures.board(game.stored, boardView(game.progress))) }],
    rows: boardControls(game),
  };
}

export function hintReply(services: Services, game: Game): Promise<Reply> {
  const back = counted(movesSinceWinnable(game.progress), "move");
  const isLost = game.progress.current.outlook.status === "lost";
  const notice = `No move wins from here. The last winnable position is ${back} back. That cost you nothing.`;
  return boardReply(services, game, isLost ? notice : undefined);
}

export function giveUpQuestion(game: Game): Reply {
  const { id, revision, ranked } = game.row;
  return {
    content: lines(
      `Give up **${plain(gameTitle(game))}**?`,
      ranked && "It is your one ranked attempt. Undo is free, and hints always lead to a win.",
    ),
    rows: [
      row(
        button(customId("giveup", id, revision), "Yes, give up", { style: ButtonStyle.Danger }),
        button(customId("show", id), "Keep playing"),
      ),
    ],
  };
}
