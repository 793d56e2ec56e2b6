import { cellName } from "../../game/cellName.js";
import { givenHint, movesSinceWinnable } from "../../game/log.js";
import { handOf, lastChain, lastEffect, type Position } from "../../game/position.js";
import { isLayered, stackText } from "../../game/puzzle.js";
import {
  chainWords,
  effectSum,
  goalWords,
  hintText,
  scoreWords,
  sightWords,
  TOO_DEEP,
} from "../../game/words.js";
import type { Game } from "../../services/play/games.js";
import { lessonOf } from "../../services/play/lessons.js";
import { gameTitle } from "../../services/play/titles.js";
import { secondsTaken } from "../../services/results/record.js";
import { english } from "../../text/english.js";
import { withWords } from "../../text/facts.js";
import { capitalised, duration, lines, plain, shortened } from "../text.js";
import { shareLine } from "./share.js";

// A message holds 2,000 characters, and the verdict must not be the part that is cut.
const LONGEST_REASON = 400;
const LONGEST_STEP = 110;
const LONGEST_STACK = 90;
const STEPS_TOLD = 6;

function lastMoveLines(position: Position): string | undefined {
  const { puzzle } = position;
  const effect = isLayered(puzzle) ? undefined : lastEffect(position);
  if (effect) return `Played ${cellName(effect.cell)}: ${plain(effectSum(puzzle, effect))}.`;
  const chain = lastChain(position);
  if (!chain) return undefined;
  const steps = chainWords(puzzle, chain).map(
    (step, index) => `${index + 1}. ${shortened(plain(capitalised(step)), LONGEST_STEP)}`,
  );
  const told = steps.length > STEPS_TOLD + 1 ? steps.slice(0, STEPS_TOLD) : steps;
  return lines(
    `Played ${cellName(chain.cell)}: ${shortened(plain(stackText(puzzle, chain.stack)), LONGEST_STACK)}.`,
    ...told,
    told.length < steps.length && `… and ${steps.length - told.length} more steps.`,
  );
}

function outlookLine({ progress }: Game): string {
  const { outlook, position } = progress.current;
  if (outlook.status === "unknown") return "❔ **Not decided in time.** That move cost you nothing.";
  if (outlook.status !== "lost")
    return position.played.length === 0 ? "✅ **Proven winnable.**" : "✅ **Still winnable.**";
  const reason = plain(shortened(withWords(english(), position, outlook).reason ?? "", LONGEST_REASON));
  const wasUnlucky = outlook.tooDeep && movesSinceWinnable(progress) === 1;
  return wasUnlucky ? `🎲 **Lost:** ${reason}. ${TOO_DEEP}` : `❌ **Lost:** ${reason}.`;
}

function nextLine(position: Position, pick: number): string | undefined {
  const { puzzle } = position;
  const hand = handOf(position);
  const index = hand[pick] ?? -1;
  const stack = puzzle.stacks[index];
  if (!stack) return undefined;
  const words = shortened(plain(stackText(puzzle, stack)), LONGEST_STACK);
  return `${hand.length > 1 ? "Picked" : "Next"}: **${words}** (stack ${index + 1} of ${puzzle.stacks.length})`;
}

function openLines(game: Game, pick: number): string {
  const { progress, stored } = game;
  const { position, outlook } = progress.current;
  const { puzzle } = stored;
  const hint = givenHint(progress);
  const rules = isLayered(puzzle) ? "New to layers? See `/rules stacks:layered`" : "New here? See `/rules`";
  const sight = sightWords(puzzle);
  const footer = [
    game.log.length > 0 ? scoreWords(progress) : rules,
    game.row.ranked ? "ranked" : "unranked",
  ];
  return lines(
    lessonOf(stored)?.lesson.text,
    lastMoveLines(position) ??
      lines(goalWords(puzzle), sight && `👀 ${sight} A loss that lies deeper costs nothing.`),
    outlookLine(game),
    outlook.status !== "lost" && nextLine(position, pick),
    hint && `💡 ${plain(shortened(hintText(withWords(english(), position, hint)), LONGEST_REASON))}`,
    `-# ${footer.join(" · ")}`,
  );
}

function finishedLines(game: Game): string {
  const { progress, stored } = game;
  const isWon = progress.state === "won";
  return lines(
    isWon && isLayered(stored.puzzle) && lastMoveLines(progress.current.position),
    isWon
      ? `🎉 **You won!** ${scoreWords(progress)} in ${duration(secondsTaken(game.row))}.`
      : "🏳️ **You gave up.** The review shows where it could have gone otherwise.",
    stored.kind !== "tutorial" && shareLine(game),
  );
}

export function boardText(game: Game, pick: number): string {
  return lines(
    `**${plain(gameTitle(game))}**`,
    game.progress.state === "open" ? openLines(game, pick) : finishedLines(game),
  );
}
