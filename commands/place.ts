import { command, type Request, type Suggestion, type SuggestionRequest } from "../src/discord/command.js";
import { boardReply } from "../src/discord/views/board.js";
import { cellName } from "../src/game/cellName.js";
import { cellOf, pickOf } from "../src/game/move.js";
import { moveName } from "../src/game/moveName.js";
import { emptyCells, handOf, legalMoves } from "../src/game/position.js";
import { stackText } from "../src/game/puzzle.js";
import { moveWords } from "../src/game/words.js";
import { stackNumberIn, withoutLabel } from "../src/services/play/typedMove.js";

async function suggestCells(
  { services: { lobby }, player, given }: SuggestionRequest,
  typed: string,
): Promise<Suggestion[]> {
  const wanted = withoutLabel(typed).replace(/[\s#]/g, "").toUpperCase();
  const position = await lobby.positionInView(player);
  if (position === "unseen") {
    // The player's time runs from when they first see a stack.
    return emptyCells(await lobby.todaysBareBoard(player))
      .map(cellName)
      .filter((name) => name.startsWith(wanted))
      .map((value) => ({ name: `${value}: begins today's puzzle unseen (/play shows it first)`, value }));
  }
  if (!position) return [];
  const hand = handOf(position);
  const number = stackNumberIn(given.stack ?? "");
  return legalMoves(position)
    .filter((move) => number === undefined || hand[pickOf(move)] === number - 1)
    .map((move) => ({ move, value: moveName(position, move) }))
    .filter(({ move, value }) => value.startsWith(wanted) || cellName(cellOf(move)).startsWith(wanted))
    .map(({ move, value }) => ({ name: `${value}: ${moveWords(position, move)}`, value }));
}

async function suggestStacks({ services: { lobby }, player }: Request, typed: string): Promise<Suggestion[]> {
  const position = await lobby.positionInView(player);
  if (!position || position === "unseen") return [];
  const { puzzle } = position;
  return handOf(position)
    .flatMap((index) => {
      const stack = puzzle.stacks[index];
      return stack ? { name: `${index + 1}: ${stackText(puzzle, stack)}`, value: String(index + 1) } : [];
    })
    .filter(({ name }) => name.toLowerCase().includes(typed.normalize("NFKC").trim().toLowerCase()));
}

export const place = command("anywhere", {
  name: "place",
  description: "Place the next stack",
  changes: "a move",
  options: {
    cell: {
      type: "string",
      description: "The letter of an empty cell, or with a hand of stacks a number and a letter, such as 2G",
      required: true,
      max_length: 100,
      suggest: suggestCells,
    },
    stack: {
      type: "string",
      description: "The number of a stack in your hand. The first, unless you say",
      max_length: 100,
      suggest: suggestStacks,
    },
  },
  async run({ services, player }, { cell, stack }) {
    return boardReply(services, await services.moves.placeTyped(player, cell, stack));
  },
});
