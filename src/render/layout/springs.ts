import { forceLink, forceManyBody, forceSimulation } from "d3-force";
import type { Board } from "../../rules/board.js";
import type { Pausable } from "../pausable.js";
import { meanLength, type Point } from "./geometry.js";
import { linksOf } from "./graph.js";

const TICKS = 120;

/** A force-directed layout that starts from a sketch. d3 seeds its own random source with a constant. */
export function* relax(board: Board, sketch: readonly Point[]): Pausable<Point[]> {
  const links = linksOf(board);
  const scale = 30 / meanLength(sketch, links);
  const nodes = sketch.map(({ x, y }) => ({ x: x * scale, y: y * scale }));
  const simulation = forceSimulation(nodes)
    .stop()
    .alphaDecay(1 - 0.02 ** (1 / TICKS))
    .force("pull", forceLink(links.map(({ from, to }) => ({ source: from, target: to }))).iterations(2))
    .force(
      "push",
      forceManyBody()
        .strength(-60)
        .theta(nodes.length > 16 ? 0.9 : 0),
    );
  for (let tick = 0; tick < TICKS; tick++) {
    yield;
    simulation.tick();
  }
  return nodes.map(({ x, y }) => ({ x, y }));
}
