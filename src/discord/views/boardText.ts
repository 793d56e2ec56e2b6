import type { GameView } from "../../features/play/view.js";
import { cellName } from "../../rules/cellName.js";
import { capitalised } from "../../rules/grammar.js";
import { handOf, lastChain, lastEffect, type Position } from "../../rules/position.js";
import { isLayered } from "../../rules/puzzle.js";
import { hintWords, lossWords } from "../../text/facts.js";
import { type Finish, finishLines } from "../../text/finish.js";
import { chainWords, effectWords, goalWords, sightWords, stackPhrase } from "../../text/game.js";
import { presentOpen, summariseGame } from "../../text/gameStatus.js";
import type { Say } from "../../text/say.js";
import { atTime, lines, plain, shortened } from "../text.js";

// A message holds 2,000 characters, and the verdict must not be the part that is cut.
const LONGEST_REASON = 600;
const LONGEST_STEP = 110;
const LONGEST_STACK = 90;
const STEPS_SHOWN = 6;

function lastMoveLines(say: Say, position: Position): string | undefined {
  const { puzzle } = position;
  const effect = isLayered(puzzle) ? undefined : lastEffect(position);
  if (effect)
    return say("chat-played", { cell: cellName(effect.cell), what: plain(effectWords(say, puzzle, effect)) });
  const chain = lastChain(position);
  if (!chain) return undefined;
  const steps = chainWords(say, puzzle, chain).map(
    (step, index) => `${index + 1}. ${shortened(plain(capitalised(step)), LONGEST_STEP)}`,
  );
  const shown = steps.length > STEPS_SHOWN + 1 ? steps.slice(0, STEPS_SHOWN) : steps;
  const what = shortened(plain(say.value(stackPhrase(puzzle, chain.stack))), LONGEST_STACK);
  return lines(
    say("chat-played", { cell: cellName(chain.cell), what }),
    ...shown,
    shown.length < steps.length && say("chat-more-steps", { steps: steps.length - shown.length }),
  );
}

function nextLine(say: Say, position: Position, pick: number): string | undefined {
  const { puzzle } = position;
  const hand = handOf(position);
  const index = hand[pick] ?? -1;
  const stack = puzzle.stacks[index];
  if (!stack) return undefined;
  return say(hand.length > 1 ? "chat-picked" : "chat-next", {
    stack: shortened(plain(say.value(stackPhrase(puzzle, stack))), LONGEST_STACK),
    number: index + 1,
    count: puzzle.stacks.length,
  });
}

function titleLine({ title }: GameView): string {
  return `**${plain(title)}**`;
}

export function openText(game: GameView, pick: number): string {
  const { say, stake } = game;
  const { position, outlook } = game.progress.current;
  const { puzzle } = position;
  const { verdict, hint, pointsLine } = presentOpen(say, game.progress, { lossWords, hintWords });
  const sight = sightWords(say, puzzle);
  const isNew = game.log.length === 0;
  return lines(
    stake ? `${titleLine(game)} · ${stake}` : titleLine(game),
    !game.isLate && game.intro,
    lastMoveLines(say, position) ??
      lines(goalWords(say, puzzle), sight && `👀 ${sight} ${say("game-bad-luck-rule")}`),
    `${verdict.emoji} **${verdict.head}** ${plain(shortened(verdict.text ?? "", LONGEST_REASON))}`.trim(),
    outlook.status !== "lost" && nextLine(say, position, pick),
    isNew && say(handOf(position).length > 1 ? "chat-how-to-pick" : "chat-how-to-place"),
    hint && `💡 ${plain(shortened(hint, LONGEST_REASON))}`,
    // A phone shows a message from its foot upwards, so this must stand next to the picture.
    game.isLate ? game.intro : `-# ${pointsLine}`,
    isNew && `-# ${say("chat-costs")} ${say(isLayered(puzzle) ? "chat-see-layers" : "chat-see-rules")}`,
  );
}

export function finishedText(game: GameView, finish: Finish, secondsTaken: number, now: number): string {
  const { say, progress, puzzle, stake } = game;
  const fromNow = (seconds: number): string => atTime(say, now + 1000 * seconds);
  const { emoji, head, detail } = summariseGame(say, progress, secondsTaken);
  const isWon = progress.state === "won";
  return lines(
    titleLine(game),
    isWon && isLayered(puzzle) && lastMoveLines(say, progress.current.position),
    `${emoji} **${head}**`,
    isWon && !game.ranked && stake ? `${detail} · ${stake}` : detail,
    ...finishLines(say, finish, fromNow).map(({ emoji, text }) => `${emoji} ${text}`),
    game.offersSharing && `-# ${say("chat-share-explained")}\n-# ${game.shareLine(plain)}`,
  );
}
