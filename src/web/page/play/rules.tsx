import type { Puzzle } from "../../../rules/puzzle.js";
import { goalWords, sightWords } from "../../../text/game.js";
import { Dialog } from "../parts/dialog.js";
import { say } from "../say.js";

interface RulesProps {
  readonly puzzle: Puzzle;
  /** The points so far. */
  readonly pointsLine: string;
  /** Says whether the game is ranked, a challenge or practice. */
  readonly stake: string | undefined;
  onClose(): void;
}

export function RulesDialog({ puzzle, pointsLine, stake, onClose }: RulesProps) {
  const sight = sightWords(say, puzzle);
  return (
    <Dialog title={say("page-rules")} onClose={onClose}>
      <p>{goalWords(say, puzzle)}</p>
      <p>{say("page-rules-points")}</p>
      {sight && <p>{`${sight} ${say("game-bad-luck-rule")}`}</p>}
      <p class="muted">{stake ? `${pointsLine} · ${stake}` : pointsLine}</p>
      <p class="muted keys">{say("page-keys")}</p>
    </Dialog>
  );
}
