import { type APIButtonComponent, ButtonStyle, ComponentType } from "discord.js";
import type { Board, Cell } from "../../game/board.js";
import { cellName } from "../../game/cellName.js";
import { currentHint } from "../../game/log.js";
import { moveOf, pickOf } from "../../game/move.js";
import { emptyCells, handOf } from "../../game/position.js";
import { stackText } from "../../game/puzzle.js";
import { moveWords } from "../../game/words.js";
import type { Game } from "../../services/play/games.js";
import { customId } from "../customId.js";
import { BUTTONS_IN_A_ROW, button, type Row, row } from "../reply.js";
import { shortened } from "../text.js";

const OPTIONS_IN_A_SELECT = 25;

/** Splits into as few groups as will do, of about the same size. */
function groups<T>(items: readonly T[], most: number): T[][] {
  const count = Math.ceil(items.length / most);
  const size = Math.ceil(items.length / count);
  return Array.from({ length: count }, (_, index) => items.slice(index * size, (index + 1) * size));
}

/** The cells in rows of buttons: the board's own rows where they fit. Undefined if no rows would. */
function cellRows({ hex, neighbours }: Board, mostRows: number): Cell[][] | undefined {
  const cells = [...neighbours.keys()];
  const drawn = [...new Set(hex?.map((place) => place.row))].map((line) =>
    cells.filter((cell) => hex?.[cell]?.row === line),
  );
  return [drawn, groups(cells, BUTTONS_IN_A_ROW)].find(
    (rows) =>
      rows.length > 0 && rows.length <= mostRows && rows.every(({ length }) => length <= BUTTONS_IN_A_ROW),
  );
}

/** An occupied cell keeps a disabled button, so that no button moves under the player's finger. */
function cellButton({ row: { id, revision }, progress }: Game, cell: Cell, pick: number): APIButtonComponent {
  const { position, outlook } = progress.current;
  const move = moveOf(cell, pick);
  // In a lost position the way back is the one button that stands out.
  const usual = outlook.status === "lost" ? ButtonStyle.Secondary : ButtonStyle.Primary;
  const style = move === currentHint(progress) ? ButtonStyle.Success : usual;
  return button(
    customId("place", id, revision, move),
    cellName(cell),
    position.cells[cell] ? { disabled: true } : { style },
  );
}

function cellSelects({ row: { id, revision }, progress }: Game, pick: number): Row[] {
  const { position } = progress.current;
  return groups(emptyCells(position), OPTIONS_IN_A_SELECT).map((cells, menu) =>
    row({
      type: ComponentType.StringSelect,
      custom_id: customId("pick", id, revision, menu),
      placeholder: `Place on ${cellName(Math.min(...cells))} to ${cellName(Math.max(...cells))}`,
      options: cells.map((cell) => ({
        label: cellName(cell),
        value: String(moveOf(cell, pick)),
        description: shortened(moveWords(position, moveOf(cell, pick)), 100),
      })),
    }),
  );
}

/** What places the picked stack: a button a cell, or selects where there are too many cells. */
export function cellControls(game: Game, pick: number, mostRows: number): Row[] {
  const rows = cellRows(game.stored.puzzle.board, mostRows);
  if (!rows) return cellSelects(game, pick);
  return rows.map((cells) => row(...cells.map((cell) => cellButton(game, cell, pick))));
}

/** A button for each stack in hand. Picking one is no move: it is only in the buttons that come back. */
export function handButtons({ row: { id, revision }, progress }: Game, picked: number): APIButtonComponent[] {
  const { position } = progress.current;
  const { puzzle } = position;
  const hint = currentHint(progress);
  if (!puzzle.hand) return [];
  return handOf(position).flatMap((index, pick) => {
    const stack = puzzle.stacks[index];
    if (!stack) return [];
    // Only the top layer is named, since a row of long labels wraps on a phone.
    const top = stackText(puzzle, { colour: stack.colour, height: stack.height });
    const label = shortened(
      `${pick === picked ? "▸ " : ""}${index + 1}: ${top}${stack.under ? "…" : ""}`,
      30,
    );
    const isHinted = hint !== undefined && pickOf(hint) === pick;
    const usual = pick === picked ? ButtonStyle.Primary : ButtonStyle.Secondary;
    return button(customId("hold", id, revision, pick), label, {
      style: isHinted ? ButtonStyle.Success : usual,
    });
  });
}
