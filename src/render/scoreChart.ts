import type { Say } from "../text/say.js";
import { finishAsPng } from "./png.js";
import { Raster } from "./raster.js";
import { boxSprite } from "./shapes.js";
import { printable, stampText, textWidth, truncateToWidth } from "./text.js";
import { THEME } from "./theme.js";

interface Bar {
  readonly label: string;
  readonly count: number;
}

const WIDTH = 800;
const MARGIN = 28;
const HEADER = 84;
const ROW = 56;
const BAR = 42;
const TEXT_SIZE = 32;
const LONGEST_LABEL = 220;

/** A bar a row, in the order given; the longest is gold. */
export async function renderScoreChart(bars: readonly Bar[], say: Say): Promise<Buffer> {
  const size = { width: WIDTH, height: HEADER + Math.max(1, bars.length) * ROW + 20 };
  const labels = bars.map(({ label }) => truncateToWidth(printable(label, "?"), TEXT_SIZE, LONGEST_LABEL));
  const most = Math.max(1, ...bars.map(({ count }) => count));
  const left = MARGIN + Math.ceil(Math.max(0, ...labels.map((label) => textWidth(label, TEXT_SIZE)))) + 18;
  const room = WIDTH - MARGIN - left - textWidth(String(most), TEXT_SIZE) - 14;
  const text = { size: TEXT_SIZE, colour: THEME.muted, align: "left" } as const;

  const raster = new Raster(size);
  stampText(raster, say("game-wins-by-points"), MARGIN, 44, { ...text, size: 36, colour: THEME.white });
  if (bars.length === 0) stampText(raster, say("picture-chart-empty"), MARGIN, HEADER + ROW / 2, text);
  bars.forEach(({ count }, row) => {
    const y = HEADER + (row + 0.5) * ROW;
    const width = count > 0 ? Math.max(14, Math.round((room * count) / most)) : 6;
    const colour = count === most ? THEME.gold : count > 0 ? THEME.link : THEME.cell;
    const countStyle = { ...text, colour: count > 0 ? THEME.white : THEME.link };
    stampText(raster, labels[row]!, left - 18, y, { ...text, align: "right" });
    raster.stamp(
      boxSprite({ left: 0, top: -BAR / 2, width, height: BAR }, Math.min(10, width / 2), colour),
      left,
      y,
    );
    stampText(raster, String(count), left + width + 14, y, countStyle);
  });
  return finishAsPng(raster);
}
