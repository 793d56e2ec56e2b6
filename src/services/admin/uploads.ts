import type { Puzzle } from "../../game/puzzle.js";
import type { Context } from "../context.js";
import { utcDay } from "../days/calendar.js";
import { dailyPuzzleId } from "../days/dailies.js";
import type { Limits } from "../limits.js";
import { Refusal } from "../refusal.js";
import type { Shelf } from "../shelf.js";
import type { Judgement } from "../workers/tasks.js";
import type { Workers } from "../workers/workers.js";
import { download, type UploadedFile } from "./download.js";
import type { Library } from "./library.js";

export const JUDGING_SECONDS = 10;
const RATING_MS = 3000;
const LONGEST_TITLE = 80;

export interface UploadResult {
  readonly title: string;
  readonly puzzle: Puzzle;
  /** The puzzle was saved if, and only if, this is `solvable`. */
  readonly judgement: Judgement;
  readonly replaced: boolean;
}

interface Parts {
  readonly context: Context;
  readonly library: Library;
  readonly limits: Limits;
  readonly shelf: Shelf;
  readonly workers: Workers;
  readonly apiUrl: string | undefined;
}

function titleFromFileName(name: string): string {
  const words = name.replace(/\.[^.]*$/, "").replace(/[_\s\p{C}]+/gu, " ");
  return words.slice(0, LONGEST_TITLE).trim() || "Untitled";
}

export class Uploads {
  /** One upload at a time for each server, so that none can fill the queue. */
  private readonly judging = new Set<string>();

  constructor(private readonly parts: Parts) {}

  async upload(userId: string, guildId: string, file: UploadedFile): Promise<UploadResult> {
    if (this.judging.has(guildId))
      throw new Refusal("I am still judging this server's last upload. Wait for its answer.");
    this.parts.limits.spend("uploads", userId);
    this.parts.limits.spend("uploads", guildId);
    this.judging.add(guildId);
    try {
      return await this.judgeAndSave(guildId, file);
    } finally {
      this.judging.delete(guildId);
    }
  }

  private async judgeAndSave(guildId: string, file: UploadedFile): Promise<UploadResult> {
    const { apiUrl, library, workers } = this.parts;
    const read = await workers.run("uploads", "readUpload", { bytes: await download(file, apiUrl) });
    if ("problem" in read)
      throw new Refusal(`That file was not saved (${read.problem}). Mend it and upload it again.`);
    if (read.position.played.length > 0) {
      throw new Refusal('That file was not saved: a puzzle starts on a bare board, so take out "played".');
    }
    const title = read.position.puzzle.title || titleFromFileName(file.name);
    const puzzle = { ...read.position.puzzle, title };
    await library.checkRoom(guildId, title);
    await this.checkNoRunningDaily(puzzle);

    const judgement = await workers.run("uploads", "judge", {
      puzzle,
      ms: JUDGING_SECONDS * 1000,
      ratingMs: RATING_MS,
    });
    const replaced =
      judgement.kind === "solvable" &&
      (await library.save(guildId, title, {
        puzzle,
        line: judgement.line,
        difficulty: judgement.rating?.difficulty,
      }));
    return { title, puzzle, judgement, replaced };
  }

  /** A copy of a daily would give hints for it free of charge. */
  private async checkNoRunningDaily({ stacks }: Puzzle): Promise<void> {
    const today = utcDay(this.parts.context.now());
    for (let day = today - 2; day <= today + 1; day++) {
      const daily = await this.parts.shelf.find(dailyPuzzleId(day));
      if (daily && JSON.stringify(daily.puzzle.stacks) === JSON.stringify(stacks)) {
        throw new Refusal(
          "That file was not saved: it has the stacks of a daily that is still being played.",
        );
      }
    }
  }
}
