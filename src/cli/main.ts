import { Command } from "commander";
import { generateCommand } from "./generate.js";
import { reduceCommand } from "./reduce.js";
import { renderCommand } from "./render.js";
import { solveCommand } from "./solve.js";
import { startCommand } from "./start.js";

await new Command("hexasort")
  .description("A daily Hexasort puzzle for Discord")
  .addCommand(startCommand())
  .addCommand(solveCommand())
  .addCommand(generateCommand())
  .addCommand(renderCommand())
  .addCommand(reduceCommand())
  .parseAsync();
