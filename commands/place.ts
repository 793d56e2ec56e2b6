import { command, type Request, type Suggestion } from "../src/discord/command.js";
import { boardReply } from "../src/discord/views/board.js";
import { effectSum } from "../src/discord/views/words.js";
import { cellName } from "../src/game/cellName.js";
import { emptyCells, moveEffect, nextStack } from "../src/game/position.js";

async function suggestCells({ services: { lobby }, player }: Request, typed: string): Promise<Suggestion[]> {
  const game = await lobby.current(player);
  const position = game?.progress.current.position ?? (await lobby.todaysBareBoard(player));
  if (game?.row.finishedAt || !nextStack(position)) return [];
  return emptyCells(position)
    .filter((cell) => cellName(cell).startsWith(typed.normalize("NFKC").trim().toUpperCase()))
    .map((cell) => ({
      name: `${cellName(cell)}: ${game ? effectSum(position.puzzle, moveEffect(position, cell)) : "begins today's puzzle unseen (/play shows it first)"}`,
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
