import { secondsTaken } from "../../features/leaderboard/record.js";
import type { Game } from "../../features/play/games.js";
import { aboutOf, gameTitle, lessonText, sayFor } from "../../features/play/titles.js";
import { isShared } from "../../presenter/about.js";
import { type Finish, finishLines } from "../../presenter/finish.js";
import { presentOpen, presentOutcome } from "../../presenter/play.js";
import { cellName } from "../../rules/cellName.js";
import { capitalised } from "../../rules/grammar.js";
import { handOf, lastChain, lastEffect, type Position } from "../../rules/position.js";
import { isLayered } from "../../rules/puzzle.js";
import { hintWords, lossWords } from "../../text/facts.js";
import { chainWords, effectWords, goalWords, sightWords, stackPhrase } from "../../text/game.js";
import type { Say } from "../../text/say.js";
import { lines, plain, shortened, timestamp } from "../text.js";
import { shareLine } from "./share.js";

// A message holds 2,000 characters, and the verdict must not be the part that is cut.
const LONGEST_REASON = 600;
const LONGEST_STEP = 110;
const LONGEST_STACK = 90;
const STEPS_TOLD = 6;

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
  const told = steps.length > STEPS_TOLD + 1 ? steps.slice(0, STEPS_TOLD) : steps;
  const what = shortened(plain(say.value(stackPhrase(puzzle, chain.stack))), LONGEST_STACK);
  return lines(
    say("chat-played", { cell: cellName(chain.cell), what }),
    ...told,
    told.length < steps.length && say("chat-more-steps", { steps: steps.length - told.length }),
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

/** Whether the points count. A rated game's title says what is at stake. */
function stakeOf(say: Say, game: Game): string[] {
  const { ranked, rated, isChallenge } = aboutOf(game);
  if (isChallenge) return [say("game-counts-challenge")];
  return rated ? [] : [say(ranked ? "game-counts" : "game-just-practice")];
}

function openLines(say: Say, game: Game, pick: number): string {
  const { position, outlook } = game.progress.current;
  const { puzzle } = position;
  const { verdict, hint, pointsLine } = presentOpen(say, game.progress, { lossWords, hintWords });
  const sight = sightWords(say, puzzle);
  const isNew = game.log.length === 0;
  return lines(
    lessonText(game),
    lastMoveLines(say, position) ??
      lines(goalWords(say, puzzle), sight && `👀 ${sight} ${say("game-bad-luck-rule")}`),
    `${verdict.emoji} **${verdict.head}** ${plain(shortened(verdict.text ?? "", LONGEST_REASON))}`.trim(),
    outlook.status !== "lost" && nextLine(say, position, pick),
    isNew && say(handOf(position).length > 1 ? "chat-how-to-pick" : "chat-how-to-place"),
    hint && `💡 ${plain(shortened(hint, LONGEST_REASON))}`,
    `-# ${pointsLine}`,
    isNew && `-# ${say("chat-costs")} ${say(isLayered(puzzle) ? "chat-see-layers" : "chat-see-rules")}`,
  );
}

function finishedLines(say: Say, game: Game, finish: Finish, now: number): string {
  const { progress, stored } = game;
  const fromNow = (seconds: number): string => timestamp(now + 1000 * seconds, "R");
  const { emoji, head, detail } = presentOutcome(say, progress, secondsTaken(game.row));
  return lines(
    progress.state === "won" && isLayered(stored.puzzle) && lastMoveLines(say, progress.current.position),
    `${emoji} **${head}**`,
    [detail, ...(progress.state === "won" && !game.row.ranked ? stakeOf(say, game) : [])].join(" · "),
    ...finishLines(say, finish, fromNow).map(({ emoji, text }) => `${emoji} ${text}`),
    isShared(aboutOf(game)) && `-# ${say("chat-share-explained")}\n-# ${shareLine(game)}`,
  );
}

export function boardText(game: Game, pick: number, finish: Finish | undefined, now: number): string {
  const say = sayFor(game);
  const title = `**${plain(gameTitle(game))}**`;
  if (game.progress.state !== "open") return lines(title, finishedLines(say, game, finish ?? {}, now));
  return lines([title, ...stakeOf(say, game)].join(" · "), openLines(say, game, pick));
}
