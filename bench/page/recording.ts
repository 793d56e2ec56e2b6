import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Browser } from "playwright-core";
import { cellOf, pickOf } from "../../src/game/move.js";
import { puzzleFromFile } from "../../src/game/puzzleFile.js";
import { Solver } from "../../src/solver/solver.js";
import { middleOf, type Stage } from "./stage.js";

const FRAME_MS = 40;

export async function recordPlay(browser: Browser, stage: Stage, file: string): Promise<void> {
}
