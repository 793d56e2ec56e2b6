import { type PathBuilder, SYMBOLS, type SymbolName } from "./symbolShapes.js";

function svgPath(trace: (ctx: PathBuilder) => void): string {
  let path = "";
  const command =
    (letter: string) =>
    (...numbers: number[]): void => {
      path += letter + numbers.map((number) => Number(number.toFixed(3))).join(" ");
    };
  trace({
    moveTo: command("M"),
    lineTo: command("L"),
    quadraticCurveTo: command("Q"),
    bezierCurveTo: command("C"),
    closePath: command("Z"),
    rect(left, top, width, height) {
      command("M")(left, top);
      path += `h${width}v${height}h${-width}Z`;
    },
    arc(x, y, radius, from, to) {
      const sweep = to > from ? to - from : to - from + 2 * Math.PI;
      const at = (share: number): number[] => {
        const angle = from + sweep * share;
        return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
      };
      command(path === "" ? "M" : "L")(...at(0));
      // In thirds, as SVG cannot draw a whole circle in one arc, and rounding would bend a half.
      for (const third of [1, 2, 3]) command("A")(radius, radius, 0, 0, 1, ...at(third / 3));
    },
  });
  return path;
}

/** The symbols as SVG path data, for the web page. Each fits the view box "-1.25 -1.25 2.5 2.5". */
export const SYMBOL_PATHS = Object.fromEntries(
  Object.entries(SYMBOLS).map(([name, trace]) => [name, svgPath(trace)]),
) as Record<SymbolName, string>;
