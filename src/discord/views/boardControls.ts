import { type APIButtonComponent, ButtonStyle } from "discord.js";
import type { NextGame } from "../../features/play/requests.js";
import type { GameView } from "../../features/play/view.js";
import { LAYER_LESSONS, TUTORIAL } from "../../generate/tutorial.js";
import { lastChain } from "../../rules/position.js";
import { isLayered } from "../../rules/puzzle.js";
import { type Offer, offersOf } from "../../text/gameStatus.js";
import { customId } from "../customId.js";
import { button, MAIN, ROWS_IN_A_MESSAGE, type Row, row } from "../reply.js";
import { cellControls, handButtons } from "./moveControls.js";

// A phone shows a message from its foot upwards, and wraps a row that is too wide. So an open game always has the same
// rows, each with the same number of short buttons: a cell then stays under the thumb from move to move.

export const START_TUTORIAL = customId("lesson", "tutorial", TUTORIAL[0]?.key ?? "");
export const START_LAYER_LESSONS = customId("lesson", "tutorial", LAYER_LESSONS[0]?.key ?? "");

type Buttons = readonly APIButtonComponent[];

function replayButton(game: GameView, pick: number): APIButtonComponent {
  const { id, revision } = game;
  const disabled = !lastChain(game.progress.current.position)?.steps.length;
  return button(customId("chain", id, revision, pick), game.say("chat-replay"), { disabled });
}

function offerButton({ id, revision }: GameView, { action, label, off, isMain }: Offer): APIButtonComponent {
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

function openControls(game: GameView, pick: number, links: Buttons): Row[] {
  const { say } = game;
  const top = isLayered(game.puzzle) ? [row(...handButtons(game, pick), replayButton(game, pick))] : [];
  const moves = [...top, ...cellControls(game, pick, ROWS_IN_A_MESSAGE - top.length - 1)];
  const hasRoom = links.length === 0 || moves.length + 2 <= ROWS_IN_A_MESSAGE;
  const offers = offersOf(say, game.progress).map((offer) =>
    offer.action === "give-up" && !hasRoom
      ? button(customId("more", game.id), say("chat-more"))
      : offerButton(game, offer),
  );
  return [...moves, row(...offers), ...(hasRoom && links.length > 0 ? [row(...links)] : [])];
}

/** The buttons behind "More", on a board that has no row to spare for them. */
export function moreControls(game: GameView, links: Buttons): Row[] {
  const { say } = game;
  const quit = offerButton(game, { action: "give-up", label: say("game-give-up") });
  const back = button(customId("show", game.id), say("game-keep-playing"), MAIN);
  return [...(links.length > 0 ? [row(...links)] : []), row(quit, back)];
}

function openId({ open }: NextGame): string {
  if (open.kind === "today") return customId("begin");
  if (open.kind === "practice")
    return customId(open.stacks === "layered" ? "layered" : "practice", open.level);
  return customId("lesson", open.kind === "lesson" ? "tutorial" : open.kind, open.key);
}

function finishedControls(game: GameView, links: Buttons): Row[] {
  const { id, say } = game;
  const [next, ...others] = game.nextGames;
  const review = button(customId("review", id), say("game-review"));
  const first = game.offersSharing
    ? [button(customId("share", id), say("game-share"), MAIN), review, button(openId(next), next.label)]
    : [button(openId(next), next.label, MAIN), review];
  const second = others.map((other) => button(openId(other), other.label));
  if (game.rematchOf)
    second.unshift(button(customId("rematch", game.rematchOf), say("chat-challenge-rematch")));
  const hasChain = isLayered(game.puzzle) && lastChain(game.progress.current.position)?.steps.length;
  if (hasChain) second.push(replayButton(game, 0));
  return [first, second, links].filter(({ length }) => length > 0).map((buttons) => row(...buttons));
}

/** `links` lead to the same game on the web page. */
export function boardControls(game: GameView, pick: number, links: Buttons): Row[] {
  return game.progress.state === "open" ? openControls(game, pick, links) : finishedControls(game, links);
}
