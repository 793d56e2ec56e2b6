import { useState } from "preact/hooks";
import type { BoardLayout } from "../../../render/layout/geometry.js";
import type { Move } from "../../../rules/move.js";
import { isWon, legalMoves, positionAfter } from "../../../rules/position.js";
import type { Puzzle } from "../../../rules/puzzle.js";
import { goalWords } from "../../../text/game.js";
import { BoardWithTray } from "../board/boardWithTray.js";
import { Button } from "../parts/buttons.js";
import { say } from "../say.js";

/** Plays a puzzle without the server, and so without verdicts. Give it a new `key` when the puzzle changes. */
export function Sandbox({ puzzle, layout }: { puzzle: Puzzle; layout: BoardLayout }) {
  const [moves, setMoves] = useState<readonly Move[]>([]);
  const position = positionAfter(puzzle, moves);
  const status = legalMoves(position).length === 0 ? "No move is left." : goalWords(say, puzzle);
  return (
    <div class="sandbox">
      <BoardWithTray position={position} layout={layout} onMove={(move) => setMoves([...moves, move])} />
      <p role="status">{isWon(position) ? "Solved!" : status}</p>
      <div class="controls">
        <Button icon="undo" disabled={moves.length === 0} onClick={() => setMoves(moves.slice(0, -1))}>
          Undo
        </Button>
        <Button disabled={moves.length === 0} onClick={() => setMoves([])}>
          Start again
        </Button>
      </div>
    </div>
  );
}
