import { command, type Request, type Suggestion } from "../src/discord/command.js";
import { boardReply } from "../src/discord/views/board.js";
import { effectSum } from "../src/discord/views/words.js";
import type { Cell } from "../src/game/board.js";
import { cellName } from "../src/game/cellName.js";
import { emptyCells, moveEffect, nextStack } from "../src/game/position.js";

async function suggestCells({ services: { lobby }, player }: Request, typed: string): Promise<Suggestion[]> {
  const game = await lobby.current(player);
  const position = game?.progress.current.position ?? (await lobby.todaysBareBoard(player));
  if (game?.row.finishedAt || !nextStack(position)) return [];
  const outcome = (cell: Cell): string => {
    // The player's time runs from when they first see a stack.
    if (!game) return "begins today's puzzle unseen (/play shows it first)";
    const effect = moveEffect(position, cell);
    const alone = effect.merged.length === 0 && !effect.vanishes;
    return `${effectSum(position.puzzle, effect)}${alone ? " stands alone" : ""}`;
  };
  return emptyCells(position)
    .filter((cell) => cellName(cell).startsWith(typed.normalize("NFKC").trim().toUpperCase()))
    .map((cell) => ({
      name: `${cellName(cell)}: ${outcome(cell)}`,
      value: cellName(cell),
    }));
}

export const place = command("anywhere", {
  name: "place",
  description: "Place the next stack",
  options: {
    cell: {
      type: "string",
      description: "The letter of an empty cell",
      required: true,
      max_length: 100,
      suggest: suggestCells,
    },
  },
  async run({ services, player }, { cell }) {
    return boardReply(services, await services.moves.placeTyped(player, cell));
  },
});
