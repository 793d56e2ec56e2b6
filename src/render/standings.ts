import { setImmediate as nextTurn } from "node:timers/promises";
import { POINTS_FOR_A_PERFECT_GAME } from "../rules/score.js";
import type { Say } from "../text/say.js";
import { finishAsPng } from "./png.js";
import { Raster } from "./raster.js";
import { boxSprite, fillWith, strokeWith, traceHexagon } from "./shapes.js";
import { cachedSprite, centredBox, drawSprite, type Sprite } from "./sprite.js";
import {
  drawText,
  printable,
  stampText,
  type TextStyle,
  textSprite,
  textWidth,
  truncateToWidth,
} from "./text.js";
import { mix, type Rgb, rgb, THEME } from "./theme.js";

export interface StandingsView {
  readonly caption: string;
  /** The best first. */
  readonly leaders: readonly {
    readonly name: string | undefined;
    readonly rank: number;
    readonly points: number;
  }[];
  /** The names of some who are still playing. */
  readonly players: readonly (string | undefined)[];
  readonly playing: number;
  /** How many winners have each number of points, from 1 on. */
  readonly byPoints: readonly number[];
}

const WIDTH = 800;
const MARGIN = 28;
const HEADER = 84;
const ROW = 68;
const MOST_ROWS = 5;
const NAME = { left: 100, width: 300, size: 32 };
const PIPS = { left: 430, step: 29 };
const CHART = { height: 206, tallest: 76, step: 74, bar: 56 };
const INVITATION = 72;
const MEDALS = [THEME.gold, rgb(0xd5dbf5), rgb(0xf0a068)];

/**
 * Who has won and who is playing: five by name, and with more winners a chart of everybody's points. Nobody waits
 * for this picture, so it lets other work run after each row.
 */
export async function renderStandings(view: StandingsView, say: Say): Promise<Buffer> {
  const leaders = view.leaders.slice(0, MOST_ROWS);
  const players = view.players.slice(0, MOST_ROWS - leaders.length);
  const winners = view.byPoints.reduce((sum, count) => sum + count, 0);
  const isCrowd = winners > MOST_ROWS;
  const trayTop = HEADER + (leaders.length + players.length) * ROW + 24;
  const raster = new Raster({ width: WIDTH, height: trayTop + (isCrowd ? CHART.height : INVITATION) });
  raster.fillRows(0, HEADER, THEME.tray);
  raster.fillRows(trayTop, raster.height, THEME.tray);

  const counts = [
    winners > 0 && say("picture-today-won", { count: winners }),
    view.playing > 0 && say("picture-today-playing", { count: view.playing }),
  ];
  const left = { align: "left", size: 34, colour: THEME.white } as const;
  stampText(raster, view.caption, MARGIN, HEADER / 2, { ...left, maxWidth: 380 });
  const right = { align: "right", size: 28, colour: THEME.good, maxWidth: 350 } as const;
  stampText(raster, counts.filter(Boolean).join(" · "), WIDTH - MARGIN, HEADER / 2, right);
  await nextTurn();

  let y = HEADER + 12 - ROW / 2;
  for (const { name, rank, points } of leaders) {
    y += ROW;
    const colour = MEDALS[rank - 1] ?? THEME.link;
    raster.stamp(badge(String(rank), colour, THEME.ink), MARGIN + 26, y);
    stampName(raster, name, say("picture-today-unnamed", { rank }), y);
    raster.stamp(pips(points, colour), PIPS.left, y);
    stampText(raster, String(points), WIDTH - MARGIN, y, { align: "right", size: 40, colour });
    await nextTurn();
  }
  for (const name of players) {
    y += ROW;
    raster.stamp(badge("•••", THEME.cell, THEME.good), MARGIN + 26, y);
    stampName(raster, name, say("server-page-somebody"), y);
    const style = { ...left, size: 28, colour: THEME.good, maxWidth: 350 };
    stampText(raster, say("picture-today-at-it"), PIPS.left - 12, y, style);
    await nextTurn();
  }

  const gold = { size: 30, colour: THEME.gold, maxWidth: WIDTH - 2 * MARGIN };
  const footer = isCrowd ? say("picture-today-chart") : invitation(say, leaders[0]?.points);
  stampText(raster, footer, WIDTH / 2, trayTop + (isCrowd ? 28 : INVITATION / 2), gold);
  if (isCrowd) await drawChart(raster, view.byPoints, say);
  return finishAsPng(raster);
}

function invitation(say: Say, best: number | undefined): string {
  if (best === undefined) return say("picture-today-be-first");
  return say(best < POINTS_FOR_A_PERFECT_GAME ? "picture-today-beat" : "picture-today-match", {
    points: best,
  });
}

/** Draws `otherwise` for a name that no font has. Names are not cached, as they would push out the boards' sprites. */
function stampName(raster: Raster, name: string | undefined, otherwise: string, y: number): void {
  const text = truncateToWidth(printable(name ?? "", ""), NAME.size * 0.8, NAME.width);
  const style: TextStyle = { align: "left", size: NAME.size, colour: THEME.white, maxWidth: NAME.width };
  const width = Math.min(NAME.width, textWidth(text, NAME.size)) + 8;
  const sprite = /[\p{L}\p{N}]/u.test(text)
    ? drawSprite({ left: -4, top: -32, width, height: 64 }, (ctx) => drawText(ctx, text, 0, 0, style))
    : textSprite(otherwise, { ...style, size: 28, colour: THEME.muted });
  raster.stamp(sprite, NAME.left, y);
}

function badge(label: string, face: Rgb, ink: Rgb): Sprite {
  return cachedSprite(`badge ${label} ${face}`, centredBox(60, 70), (ctx) => {
    traceHexagon(ctx, 0, -2, 48, 5);
    fillWith(ctx, mix(face, THEME.ink, 0.45));
    traceHexagon(ctx, 0, -2, 48);
    fillWith(ctx, face);
    drawText(ctx, label, 0, -2, { size: 30, colour: ink, maxWidth: 34 });
  });
}

function pips(points: number, colour: Rgb): Sprite {
  const box = { left: -16, top: -18, width: POINTS_FOR_A_PERFECT_GAME * PIPS.step + 4, height: 36 };
  return cachedSprite(`pips ${points} ${colour}`, box, (ctx) => {
    for (let pip = 0; pip < POINTS_FOR_A_PERFECT_GAME; pip++) {
      traceHexagon(ctx, pip * PIPS.step, 0, pip < points ? 25 : 22);
      if (pip < points) fillWith(ctx, colour);
      else strokeWith(ctx, THEME.cell, 3);
    }
  });
}

async function drawChart(raster: Raster, byPoints: readonly number[], say: Say): Promise<void> {
  const most = Math.max(...byPoints);
  const foot = raster.height - 42;
  for (const [index, count] of byPoints.entries()) {
    const x = WIDTH / 2 + (index - (byPoints.length - 1) / 2) * CHART.step;
    const height = count > 0 ? Math.max(8, Math.round((CHART.tallest * count) / most)) : 4;
    const colour = count === most ? THEME.gold : count > 0 ? THEME.link : THEME.cell;
    const box = { left: -CHART.bar / 2, top: -height, width: CHART.bar, height };
    raster.stamp(boxSprite(box, Math.min(8, height / 2), colour), x, foot);
    const label = { size: 22, colour: THEME.muted, maxWidth: CHART.step - 6 };
    if (count > 0) stampText(raster, say.value(count), x, foot - height - 13, label);
    stampText(raster, String(index + 1), x, foot + 20, { size: 26, colour: THEME.white });
    await nextTurn();
  }
}
