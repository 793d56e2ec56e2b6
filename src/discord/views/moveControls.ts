import { type APIButtonComponent, ButtonStyle, ComponentType } from "discord.js";
import type { GameView } from "../../features/play/view.js";
import type { Board, Cell } from "../../rules/board.js";
import { cellName } from "../../rules/cellName.js";
import { currentHint } from "../../rules/log.js";
import { moveOf, pickOf } from "../../rules/move.js";
import { handOf, nextStack } from "../../rules/position.js";
import { moveWords } from "../../text/game.js";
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
function cellButton({ id, revision, progress }: GameView, cell: Cell, pick: number): APIButtonComponent {
  const { position, outlook } = progress.current;
  const move = moveOf(cell, pick);
  // In a lost position the way back is the one button that stands out.
  const usual = outlook.status === "lost" ? ButtonStyle.Secondary : ButtonStyle.Primary;
  const style = move === currentHint(progress) ? ButtonStyle.Success : usual;
  return button(
    customId("place", id, revision, move),
    cellName(cell),
    position.cells[cell] || !nextStack(position) ? { disabled: true } : { style },
  );
}

/** A cell is always in the same select. */
function cellSelects(game: GameView, pick: number): Row[] {
  const { say } = game;
  const { position } = game.progress.current;
  return groups([...position.cells.keys()], OPTIONS_IN_A_SELECT).map((cells, menu) => {
    const free = nextStack(position) ? cells.filter((cell) => !position.cells[cell]) : [];
    const range = { first: cellName(Math.min(...cells)), last: cellName(Math.max(...cells)) };
    const options = free.map((cell) => ({
      label: cellName(cell),
      value: String(moveOf(cell, pick)),
      description: shortened(moveWords(say, position, moveOf(cell, pick)), 100),
    }));
    return row({
      type: ComponentType.StringSelect,
      custom_id: customId("pick", game.id, game.revision, menu),
      placeholder: say("chat-place-on", range),
      // Even a select that is off needs an option.
      ...(free.length > 0 ? { options } : { disabled: true, options: [{ label: "–", value: "none" }] }),
    });
  });
}

/** A button for each cell, or select menus where there are too many cells. */
export function cellControls(game: GameView, pick: number, mostRows: number): Row[] {
  const rows = cellRows(game.puzzle.board, mostRows);
  if (!rows) return cellSelects(game, pick);
  return rows.map((cells) => row(...cells.map((cell) => cellButton(game, cell, pick))));
}

/**
 * A button for each stack of the hand, numbered as in the picture. A stack that is placed keeps its button, disabled.
 * Picking a stack stores nothing: the pick lives only in the ids of the cell buttons that come back.
 */
export function handButtons({ id, revision, progress }: GameView, picked: number): APIButtonComponent[] {
  const { position } = progress.current;
  const { hand: size = 0, stacks } = position.puzzle;
  const hand = handOf(position);
  const hint = currentHint(progress);
  if (size === 0) return [];
  const first = Math.floor(Math.min(position.played.length, stacks.length - 1) / size) * size;
  return stacks.slice(first, first + size).map((_, slot) => {
    const pick = hand.indexOf(first + slot);
    const label = String(first + slot + 1);
    if (pick < 0) return button(customId("hold", id, revision, size + slot), label, { disabled: true });
    const usual = pick === picked ? ButtonStyle.Primary : ButtonStyle.Secondary;
    const style = hint !== undefined && pickOf(hint) === pick ? ButtonStyle.Success : usual;
    return button(customId("hold", id, revision, pick), pick === picked ? `▸ ${label}` : label, { style });
  });
}
