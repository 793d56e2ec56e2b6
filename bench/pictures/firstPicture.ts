// Draws one sample, half played, and prints how long that took and the longest turn of the event loop meanwhile.

import { renderBoard } from "../../src/render/board.js";
import { legalMoves, place, startPosition } from "../../src/rules/position.js";
import { seededRandom } from "../../src/rules/random.js";
import { english } from "../../src/text/english.js";
import { samplePuzzles } from "./samples.js";

const MOVES = 30;

const [, puzzle] = samplePuzzles().find(([name]) => name === process.argv[2])!;
const random = seededRandom("first picture");
let position = startPosition(puzzle);
while (position.played.length < MOVES) position = place(position, random.pick(legalMoves(position)));

const start = performance.now();
let [lastTurn, longest] = [start, 0];
function noteTurn(): void {
  longest = Math.max(longest, performance.now() - lastTurn);
  lastTurn = performance.now();
}
const timer = setInterval(noteTurn, 1);
await renderBoard({ position, status: "winnable" }, english());
noteTurn();
clearInterval(timer);
console.log(JSON.stringify([lastTurn - start, longest].map(Math.round)));
