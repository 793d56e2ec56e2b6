import { type APIButtonComponent, ButtonStyle } from "discord.js";
import { lastChain, nextStack } from "../../game/position.js";
import { isLayered } from "../../game/puzzle.js";
import { rewindWords } from "../../game/words.js";
import { LAYER_LESSONS, TUTORIAL } from "../../puzzles/tutorial.js";
import type { Game } from "../../services/play/games.js";
import { lessonOf } from "../../services/play/lessons.js";
import { customId } from "../customId.js";
import { BUTTONS_IN_A_ROW, button, ROWS_IN_A_MESSAGE, type Row, row } from "../reply.js";
import { cellControls, handButtons } from "./moveControls.js";

export const START_TUTORIAL = customId("lesson", "tutorial", TUTORIAL[0]?.key ?? "");
export const START_LAYER_LESSONS = customId("lesson", "tutorial", LAYER_LESSONS[0]?.key ?? "");

const MAIN = { style: ButtonStyle.Primary } as const;

type Buttons = readonly APIButtonComponent[];

function chainButton({ row: { id, revision }, stored, progress }: Game, pick: number): Buttons {
  const hasChain = isLayered(stored.puzzle) && lastChain(progress.current.position)?.steps.length;
  return hasChain ? [button(customId("chain", id, revision, pick), "Watch again")] : [];
}

function gameButtons({ row: { id, revision }, progress }: Game): Buttons {
  const { position, outlook } = progress.current;
  const undo = button(customId("undo", id, revision), "Undo", { disabled: position.played.length === 0 });
  const quit = button(customId("quit", id, revision), "Give up");
  if (outlook.status !== "lost") return [undo, button(customId("hint", id, revision), "Hint"), quit];
  const rewind = button(customId("rewind", id, revision), rewindWords(progress), {
    style: ButtonStyle.Success,
  });
  const why = outlook.marks && !outlook.tooDeep ? [button(customId("why", id, revision, 0), "Why?")] : [];
  return [undo, rewind, ...why, quit];
}

function openControls(game: Game, pick: number, doors: Buttons): Row[] {
  const hand = handButtons(game, pick);
  const top = hand.length > 0 ? [row(...hand)] : [];
  const hasMove = nextStack(game.progress.current.position) !== undefined;
  const moves = [...top, ...(hasMove ? cellControls(game, pick, ROWS_IN_A_MESSAGE - top.length - 1) : [])];
  const own = gameButtons(game);
  const extras = [...chainButton(game, pick), ...doors];
  if (extras.length > 0 && moves.length + 2 <= ROWS_IN_A_MESSAGE)
    return [...moves, row(...own), row(...extras)];

  // With no row to spare, the extras fill the last row and then the hand's. The last of them may find no room.
  const bottom = [...own, ...extras.splice(0, BUTTONS_IN_A_ROW - own.length)];
  const first = top.map(() => row(...[...hand, ...extras].slice(0, BUTTONS_IN_A_ROW)));
  return [...first, ...moves.slice(top.length), row(...bottom)];
}

function afterLesson({ stored }: Game): Buttons {
  const next = lessonOf(stored)?.next;
  if (next) return [button(customId("lesson", stored.kind, next.key), "Next lesson", MAIN)];
  return [
    button(customId("begin"), "Play today's puzzle", MAIN),
    isLayered(stored.puzzle)
      ? button(customId("layered", "easy"), "Practise with layers")
      : button(START_LAYER_LESSONS, "Learn layers"),
  ];
}

function finishedControls(game: Game, doors: Buttons): Row[] {
  const { stored } = game;
  const { id } = game.row;
  const review = button(customId("review", id), "Review");
  const extras = [...chainButton(game, 0), ...doors];
  const last = extras.length > 0 ? [row(...extras)] : [];
  if (stored.kind === "tutorial") return [row(...afterLesson(game), review), ...last];

  const difficulty = stored.difficulty ?? "medium";
  const solid = customId("practice", difficulty);
  const layered = customId("layered", difficulty);
  const another = stored.kind === "practice" ? "Another one" : "Practise";
  const onward = isLayered(stored.puzzle)
    ? [button(layered, another), button(solid, "Solid stacks")]
    : [button(solid, another), button(layered, "Layered stacks")];
  return [row(button(customId("share", id), "Share", MAIN), review, ...onward), ...last];
}

/** `doors` lead to the same game on the web page. */
export function boardControls(game: Game, pick = 0, doors: Buttons = []): Row[] {
  return game.progress.state === "open" ? openControls(game, pick, doors) : finishedControls(game, doors);
}
