// Solves one extreme puzzle in a process of its own, so that the code is cold and the peak memory is its own.
import { startPosition } from "../../src/rules/position.js";
import { EXTREME_PUZZLES, SHORTCUT_PUZZLES } from "./extremes.js";
import { measure } from "./measure.js";

const [name = "", budgetMs] = process.argv.slice(2);
const position = startPosition({ ...SHORTCUT_PUZZLES, ...EXTREME_PUZZLES }[name]!());
const result = measure({ name, answer: "open", position }, Number(budgetMs));
console.log(JSON.stringify({ ...result, megabytes: process.resourceUsage().maxRSS / 1024 }));
