import { type APIButtonComponent, ButtonStyle } from "discord.js";
import type { Game } from "../../features/play/games.js";
import { aboutOf, sayFor, waysOn } from "../../features/play/titles.js";
import { LAYER_LESSONS, TUTORIAL } from "../../generate/tutorial.js";
import { isShared, type Onward } from "../../presenter/about.js";
import { type Offer, offersOf } from "../../presenter/play.js";
import { lastChain } from "../../rules/position.js";
import { isLayered } from "../../rules/puzzle.js";
import { customId } from "../customId.js";
import { button, MAIN, ROWS_IN_A_MESSAGE, type Row, row } from "../reply.js";
import { cellControls, handButtons } from "./moveControls.js";

// A phone shows a message from its foot upwards, and wraps a row that is too wide. So an open game always has the same
// rows, each with the same number of short buttons: a cell then stays under the thumb from move to move.

export const START_TUTORIAL = customId("lesson", "tutorial", TUTORIAL[0]?.key ?? "");
export const START_LAYER_LESSONS = customId("lesson", "tutorial", LAYER_LESSONS[0]?.key ?? "");

type Buttons = readonly APIButtonComponent[];

function replayButton(game: Game, pick: number): APIButtonComponent {
  const { id, revision } = game.row;
  const disabled = !lastChain(game.progress.current.position)?.steps.length;
  return button(customId("chain", id, revision, pick), sayFor(game)("chat-replay"), { disabled });
}

function offerButton(
  { row: { id, revision } }: Game,
  { action, label, off, isMain }: Offer,
): APIButtonComponent {
  const meaning = action === "give-up" ? "quit" : action;
  return button(
    meaning === "why" ? customId(meaning, id, revision, 0) : customId(meaning, id, revision),
    label,
    {
      ...(off && { disabled: true }),
      ...(isMain && { style: ButtonStyle.Success }),
    },
  );
}

function openControls(game: Game, pick: number, doors: Buttons): Row[] {
  const say = sayFor(game);
  const top = isLayered(game.stored.puzzle)
    ? [row(...handButtons(game, pick), replayButton(game, pick))]
    : [];
  const moves = [...top, ...cellControls(game, pick, ROWS_IN_A_MESSAGE - top.length - 1)];
  const hasRoom = doors.length === 0 || moves.length + 2 <= ROWS_IN_A_MESSAGE;
  const offers = offersOf(say, game.progress).map((offer) =>
    offer.action === "give-up" && !hasRoom
      ? button(customId("more", game.row.id), say("chat-more"))
      : offerButton(game, offer),
  );
  return [...moves, row(...offers), ...(hasRoom && doors.length > 0 ? [row(...doors)] : [])];
}

/** What a board with no row to spare keeps behind "More". */
export function moreControls(game: Game, doors: Buttons): Row[] {
  const say = sayFor(game);
  const quit = offerButton(game, { action: "give-up", label: say("game-give-up") });
  const back = button(customId("show", game.row.id), say("game-keep-playing"), MAIN);
  return [...(doors.length > 0 ? [row(...doors)] : []), row(quit, back)];
}

function onwardId({ wish }: Onward): string {
  if (wish.kind === "today") return customId("begin");
  if (wish.kind === "lesson") return customId("lesson", "tutorial", wish.key);
  return customId(wish.stacks === "layered" ? "layered" : "practice", wish.level);
}

function finishedControls(game: Game, doors: Buttons): Row[] {
  const say = sayFor(game);
  const { id } = game.row;
  const [onward, ...others] = waysOn(game);
  const review = button(customId("review", id), say("game-review"));
  const first = isShared(aboutOf(game))
    ? [button(customId("share", id), say("game-share"), MAIN), review, button(onwardId(onward), onward.label)]
    : [button(onwardId(onward), onward.label, MAIN), review];
  const second = others.map((other) => button(onwardId(other), other.label));
  const hasChain = isLayered(game.stored.puzzle) && lastChain(game.progress.current.position)?.steps.length;
  if (hasChain) second.push(replayButton(game, 0));
  return [first, second, doors].filter(({ length }) => length > 0).map((buttons) => row(...buttons));
}

/** `doors` lead to the same game on the web page. */
export function boardControls(game: Game, pick: number, doors: Buttons): Row[] {
  return game.progress.state === "open" ? openControls(game, pick, doors) : finishedControls(game, doors);
}
