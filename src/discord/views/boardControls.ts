import { ButtonStyle, ComponentType } from "discord.js";
import { cellName } from "../../game/cellName.js";
import { currentHint, movesSinceWinnable } from "../../game/log.js";
import { emptyCells, moveEffect, nextStack } from "../../game/position.js";
import type { Game } from "../../services/play/games.js";
import { LESSONS, lessonOf } from "../../services/play/lessons.js";
import { customId } from "../customId.js";
import { button, type Row, row } from "../reply.js";
import { shortened } from "../text.js";
import { effectSum } from "./words.js";

export const START_TUTORIAL = customId("lesson", "tutorial", LESSONS.tutorial[0]?.key ?? "");

const BUTTONS_IN_A_ROW = 5;
const ROWS_OF_CELLS = 4;
const OPTIONS_IN_A_SELECT = 25;

/** Splits into as few groups as will do, of about the same size. */
function groups<T>(items: readonly T[], most: number): T[][] {
  const count = Math.ceil(items.length / most);
  const size = Math.ceil(items.length / count);
  return Array.from({ length: count }, (_, index) => items.slice(index * size, (index + 1) * size));
}

/** An occupied cell keeps a disabled button, so that no button moves under the player's finger. */
function cellButtons({ row: { id, revision }, progress }: Game): Row[] {
  const hint = currentHint(progress);
  // In a lost position the way back is the one button that stands out.
  const usual = progress.current.outlook.status === "lost" ? ButtonStyle.Secondary : ButtonStyle.Primary;
  const buttons = progress.current.position.cells.map((stack, cell) =>
    button(
      customId("place", id, revision, cell),
      cellName(cell),
      stack ? { disabled: true } : { style: cell === hint ? ButtonStyle.Success : usual },
    ),
  );
  return groups(buttons, BUTTONS_IN_A_ROW).map((some) => row(...some));
}

function cellSelects({ row: { id, revision }, progress }: Game): Row[] {
  const { position } = progress.current;
  return groups(emptyCells(position), OPTIONS_IN_A_SELECT).map((cells, menu) =>
    row({
      type: ComponentType.StringSelect,
      custom_id: customId("pick", id, revision, menu),
      placeholder: `Place on ${cellName(Math.min(...cells))} to ${cellName(Math.max(...cells))}`,
      options: cells.map((cell) => ({
        label: cellName(cell),
        value: String(cell),
        description: shortened(effectSum(position.puzzle, moveEffect(position, cell)), 100),
      })),
    }),
  );
}

function openControls(game: Game): Row[] {
  const { id, revision } = game.row;
  const { position, outlook } = game.progress.current;
  const fit = position.cells.length <= BUTTONS_IN_A_ROW * ROWS_OF_CELLS;
  const cells = fit ? cellButtons : cellSelects;
  const safeStack = position.played.length - movesSinceWinnable(game.progress) + 1;
  const rewind = button(customId("rewind", id, revision), `Back to #${safeStack}`, {
    style: ButtonStyle.Success,
  });
  return [
    ...(nextStack(position) ? cells(game) : []),
    row(
      button(customId("undo", id, revision), "Undo", { disabled: position.played.length === 0 }),
      outlook.status === "lost" ? rewind : button(customId("hint", id, revision), "Hint"),
      button(customId("quit", id, revision), "Give up"),
    ),
  ];
}

function finishedControls({ row: { id }, stored }: Game): Row[] {
  const main = { style: ButtonStyle.Primary } as const;
  const review = button(customId("review", id), "Review");
  if (stored.kind === "tutorial") {
    const next = lessonOf(stored)?.next;
    const onward = next
      ? button(customId("lesson", stored.kind, next.key), "Next lesson", main)
      : button(customId("play", 0), "Play today's puzzle", main);
    return [row(onward, review)];
  }
  const another = stored.kind === "practice" ? "Another one" : "Practise";
  return [
    row(
      button(customId("share", id), "Share", main),
      review,
      button(customId("practice", stored.difficulty ?? "medium"), another),
    ),
  ];
}

export function boardControls(game: Game): Row[] {
  return game.progress.state === "open" ? openControls(game) : finishedControls(game);
}
