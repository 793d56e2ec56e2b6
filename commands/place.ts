import { command, type Suggestion, type SuggestionRequest } from "../src/discord/command.js";
import type { Request } from "../src/discord/request.js";
import { boardReply } from "../src/discord/views/board.js";
import { stackNumberIn, withoutLabel } from "../src/features/play/typedMove.js";
import { cellName, latinCapitals } from "../src/rules/cellName.js";
import { cellOf, pickOf } from "../src/rules/move.js";
import { moveName } from "../src/rules/moveName.js";
import { emptyCells, handOf, legalMoves } from "../src/rules/position.js";
import { moveWords, stackPhrase } from "../src/text/game.js";

async function suggestCells(
  { services: { gameOpener }, player, given, say }: SuggestionRequest,
  typed: string,
): Promise<Suggestion[]> {
  const wanted = latinCapitals(withoutLabel(typed)).replace(/[\s#]/g, "");
  const position = await gameOpener.positionInView(player);
  if (position === "unseen") {
    // The player's time runs from when they first see a stack.
    return emptyCells(await gameOpener.todaysBareBoard(player))
      .map(cellName)
      .filter((name) => name.startsWith(wanted))
      .map((value) => ({ name: `${value}: ${say("chat-place-unseen")}`, value }));
  }
  if (!position) return [];
  const hand = handOf(position);
  const number = stackNumberIn(given.stack ?? "");
  return legalMoves(position)
    .filter((move) => number === undefined || hand[pickOf(move)] === number - 1)
    .map((move) => ({ move, value: moveName(position, move) }))
    .filter(({ move, value }) => value.startsWith(wanted) || cellName(cellOf(move)).startsWith(wanted))
    .map(({ move, value }) => ({ name: `${value}: ${moveWords(say, position, move)}`, value }));
}

async function suggestStacks(
  { services: { gameOpener }, player, say }: Request,
  typed: string,
): Promise<Suggestion[]> {
  const position = await gameOpener.positionInView(player);
  if (!position || position === "unseen") return [];
  const { puzzle } = position;
  return handOf(position)
    .flatMap((index) => {
      const stack = puzzle.stacks[index];
      return stack
        ? { name: `${index + 1}: ${say.value(stackPhrase(puzzle, stack))}`, value: String(index + 1) }
        : [];
    })
    .filter(({ name }) => name.toLowerCase().includes(typed.normalize("NFKC").trim().toLowerCase()));
}

export const placeCommand = command("anywhere", {
  name: "place",
  description: "command-place",
  isMove: true,
  options: {
    cell: {
      type: "string",
      description: "command-place-cell",
      required: true,
      max_length: 100,
      suggest: suggestCells,
    },
    stack: {
      type: "string",
      description: "command-place-stack",
      max_length: 100,
      suggest: suggestStacks,
    },
  },
  async run(request, { cell, stack }) {
    return boardReply(request, await request.services.moves.placeTyped(request.player, cell, stack));
  },
});
