import type { Move } from "../../rules/move.js";
import { placed } from "../../rules/moveName.js";
import { place, startPosition } from "../../rules/position.js";
import { placementPhrase } from "../../text/game.js";
import { namesIn } from "../../text/names.js";
import type { GameView } from "../play/view.js";

export interface WayToWin {
  /** The whole line in one sentence. */
  readonly text: string;
  /** Each move from where the line leaves the player's own. */
  readonly steps: readonly { readonly played: readonly Move[]; readonly move: Move; readonly text: string }[];
}

/** `line` wins from the bare board. */
export function wordedWayToWin({ say, puzzle, progress }: GameView, line: readonly Move[]): WayToWin {
  let position = startPosition(puzzle);
  const steps = line.map((move, turn) => {
    const { played } = position;
    const name = say.value(namesIn(position).move(placed(position, move)));
    const text = say("server-review-way-move", {
      number: turn + 1,
      placement: placementPhrase(position, move),
    });
    position = place(position, move);
    return { played, move, name, text };
  });
  const shared = line.findIndex((move, turn) => move !== progress.current.position.played[turn]);
  const names = steps.map(({ name }) => name);
  const [own, moves] = [names.slice(0, shared).join(" → "), names.slice(shared).join(" → ")];
  return {
    text: own ? say("server-review-way-on", { own, moves }) : say("server-review-way", { moves }),
    steps: steps.slice(shared),
  };
}
