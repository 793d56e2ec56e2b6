import type { Command } from "commander";
import { dailyCommand } from "./daily.js";
import { doctorCommand } from "./doctor/command.js";
import { generateCommand } from "./generate.js";
import { backupCommand, initCommand, restoreCommand, transferCommand } from "./maintenance.js";
import { reduceCommand } from "./reduce.js";
import { renderCommand } from "./render.js";
import { solveCommand } from "./solve.js";

/** Every command but `start`. */
export function toolCommands(): Command[] {
  return [
    solveCommand(),
    dailyCommand(),
    generateCommand(),
    renderCommand(),
    reduceCommand(),
    doctorCommand(),
    initCommand(),
    backupCommand(),
    restoreCommand(),
    transferCommand(),
  ];
}
