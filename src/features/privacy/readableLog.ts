import { puzzleFromFile } from "../../puzzle-file/puzzleFile.js";
import { cellName } from "../../rules/cellName.js";
import { CELL_FIELD } from "../../rules/facts.js";
import type { LogEntry } from "../../rules/log.js";
import { logWithWords } from "../../text/facts.js";
import type { Say } from "../../text/say.js";

/**
 * A stored log as its player can read it: cells by their letters, and each fact with its words. A pick counts the
 * stacks left in the hand from 0, and is left out for the first.
 */
export function readableLog(say: Say, puzzleFile: string, storedLog: string): object[] {
  const log: LogEntry[] = JSON.parse(storedLog);
  const hasFacts = log.some((entry) => "fact" in entry);
  const worded = hasFacts ? logWithWords(say, puzzleFromFile(JSON.parse(puzzleFile)), log) : log;
  return JSON.parse(JSON.stringify(worded), (name, value) => {
    if (!CELL_FIELD.test(name)) return value;
    return Array.isArray(value) ? value.map(cellName) : cellName(value);
  });
}
