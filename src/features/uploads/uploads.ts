import { MAX_PUZZLE_FILE_BYTES } from "../../puzzle-file/limits.js";
import type { Puzzle } from "../../rules/puzzle.js";
import type { Context } from "../../runtime/context.js";
import type { Activity, Limits } from "../../runtime/limits.js";
import { Busy, Refusal } from "../../runtime/refusal.js";
import { phrase } from "../../text/say.js";
import { DAYS_A_DAILY_LASTS, utcDay } from "../daily/calendar.js";
import { type Dailies, dailyPuzzleId } from "../daily/dailies.js";
import { DAYS_MADE_AHEAD } from "../daily/pregenerate.js";
import type { ServerDays } from "../daily/serverDays.js";
import type { PuzzleStore } from "../play/puzzleStore.js";
import type { SpoilerGuard } from "../play/spoilerGuard.js";
import { STACK_STYLES } from "../practice/practicePuzzles.js";
import type { Tokens } from "../tokens.js";
import type { Workers } from "../workers/workers.js";
import type { Appraised } from "./appraisal.js";
import { copies } from "./dailyCloneCheck.js";
import { download, tooLarge, type UploadedFile } from "./download.js";
import type { Drafts, ProvenPuzzle } from "./drafts.js";
import { type Admin, type Library, type Listing, LONGEST_TITLE, uploadId } from "./library.js";

export const JUDGING_SECONDS = 10;
const TO_SAVE = { ms: JUDGING_SECONDS * 1000, ratingMs: 3000 };
/** The editor asks after every change. */
const TO_APPRAISE = { ms: 2000, ratingMs: 400 };
/** A whole puzzle file. It has one line, as a refusal does. */
const EXAMPLE = '{goal: empty, threshold: 10, board: {rows: ["o o o"]}, stacks: [red 6, blue 10, red 4]}';

export interface UploadResult extends Appraised {
  /** `unchanged`: the very same puzzle is saved already. `not-saved`: it was not proven winnable. */
  readonly outcome: "saved" | "replaced" | "unchanged" | "would-replace" | "not-saved";
  readonly replaced: boolean;
  /** The saved puzzle of the same title, if there was one. */
  readonly namesake?: Listing | undefined;
  /** For `settle`, where an upload in chat would replace another. */
  readonly draftId?: string;
}

interface Parts {
  readonly context: Context;
  readonly dailies: Dailies;
  readonly days: ServerDays;
  readonly drafts: Drafts;
  readonly spoilerGuard: SpoilerGuard;
  readonly library: Library;
  readonly limits: Limits;
  readonly puzzleStore: PuzzleStore;
  readonly tokens: Tokens;
  readonly workers: Workers;
  readonly apiUrl: string | undefined;
}

function titleFromFileName(name: string): string {
  const words = name.replace(/\.[^.]*$/, "").replace(/[_\s\p{C}]+/gu, " ");
  return words.slice(0, LONGEST_TITLE).trim() || "Untitled";
}

function proven({ puzzle, judgement }: Appraised): ProvenPuzzle | undefined {
  if (judgement.kind !== "solvable") return undefined;
  return { puzzle, line: judgement.line, difficulty: judgement.rating?.difficulty };
}

/** The one way in for a server's own puzzles, from chat and from the editor. Callers check that the user is an admin. */
export class Uploads {
  /** One upload, and one appraisal, at a time for each server, so that none can fill the queue. */
  private readonly inHand = new Set<string>();

  constructor(private readonly parts: Parts) {}

  /** It never replaces a puzzle: it keeps a draft, for `settle`. */
  upload(userId: string, guildId: string, file: UploadedFile): Promise<UploadResult> {
    return this.admitted("uploads", userId, guildId, async () => {
      const offersEditor = Boolean(this.parts.tokens.publicUrl);
      const puzzle = await this.parse(await download(file, this.parts.apiUrl), { offersEditor });
      const result = await this.judgeAndSave(
        { userId, guildId },
        puzzle,
        titleFromFileName(file.name),
        false,
      );
      const upload = proven(result);
      if (result.outcome !== "would-replace" || !upload || !result.namesake) return result;
      const draftId = await this.parts.drafts.keep(guildId, { ...upload, replaces: result.namesake.id });
      return { ...result, draftId };
    });
  }

  /** Saves a draft in place of its namesake, or beside it. Returns the title that it has then. */
  async settle({ userId, guildId }: Admin, draftId: string, choice: "replace" | "both"): Promise<string> {
    const { drafts, library } = this.parts;
    // The first answer moves the draft to an id that names the choice, and fixes its title. A different answer then
    // finds no draft. The same one, from a double tap or after a crash, saves the same puzzle, which changes nothing.
    const answeredId = `${draftId} ${choice}`;
    const asked = (await drafts.find(guildId, draftId))?.puzzle;
    if (asked) {
      const title = choice === "both" ? await library.freeTitle(guildId, asked.title ?? "") : asked.title;
      await drafts.move(guildId, draftId, answeredId, { ...asked, title });
    }
    const draft = await drafts.find(guildId, answeredId);
    if (!draft) throw new Refusal(phrase("refusal-draft-gone"));
    const { replaces, ...upload } = draft;
    const { title = "" } = upload.puzzle;
    try {
      await library.save({ userId, guildId }, title, upload, (id) => id === replaces);
    } catch (error) {
      if (asked) await drafts.move(guildId, answeredId, draftId, asked);
      throw error;
    }
    await drafts.drop(guildId, answeredId);
    return title;
  }

  /** A file for the editor to open. */
  read(userId: string, guildId: string, bytes: Uint8Array): Promise<Puzzle> {
    return this.admitted("appraisals", userId, guildId, () => this.parse(bytes));
  }

  async open(admin: Admin, id: string): Promise<Puzzle> {
    return (await this.parts.library.reveal(admin, id)).puzzle;
  }

  /** Saves nothing. */
  appraise(userId: string, guildId: string, bytes: Uint8Array): Promise<Appraised> {
    return this.admitted("appraisals", userId, guildId, async () => {
      const puzzle = await this.parse(bytes);
      return this.judge({ userId, guildId }, puzzle, puzzle.title || "Untitled", TO_APPRAISE);
    });
  }

  save(userId: string, guildId: string, bytes: Uint8Array, { replace = false } = {}): Promise<UploadResult> {
    return this.admitted("uploads", userId, guildId, async () =>
      this.judgeAndSave({ userId, guildId }, await this.parse(bytes), "Untitled", replace),
    );
  }

  private async admitted<T>(
    activity: Activity,
    userId: string,
    guildId: string,
    work: () => Promise<T>,
  ): Promise<T> {
    const key = `${activity} ${guildId}`;
    if (this.inHand.has(key)) {
      if (activity !== "uploads") throw new Busy();
      throw new Refusal(phrase("refusal-upload-running"));
    }
    this.parts.limits.spend(activity, userId);
    this.parts.limits.spend(activity, guildId);
    this.inHand.add(key);
    try {
      return await work();
    } finally {
      this.inHand.delete(key);
    }
  }

  private async parse(bytes: Uint8Array, { offersEditor = false } = {}): Promise<Puzzle> {
    if (bytes.length > MAX_PUZZLE_FILE_BYTES) throw tooLarge();
    const read = await this.parts.workers.run("uploads", "readUpload", { bytes });
    if ("problem" in read && read.code === "not-a-puzzle")
      throw new Refusal(
        phrase(offersEditor ? "refusal-file-other-editor" : "refusal-file-other", { example: EXAMPLE }),
      );
    if ("problem" in read) throw new Refusal(phrase("refusal-file-faulty", { problem: read.problem }));
    if (read.position.played.length > 0) throw new Refusal(phrase("refusal-file-played"));
    return read.position.puzzle;
  }

  private async judge(admin: Admin, read: Puzzle, title: string, budget: typeof TO_SAVE): Promise<Appraised> {
    const puzzle = { ...read, title };
    await this.checkNoDaily(admin, puzzle);
    return {
      title,
      puzzle,
      judgement: await this.parts.workers.run("uploads", "judge", { puzzle, ...budget }),
    };
  }

  private async judgeAndSave(
    admin: Admin,
    read: Puzzle,
    untitled: string,
    replace: boolean,
  ): Promise<UploadResult> {
    const { library } = this.parts;
    const { guildId } = admin;
    const title = read.title || untitled;
    await library.checkRoom(guildId, title);
    const appraised = await this.judge(admin, read, title, TO_SAVE);
    const upload = proven(appraised);
    const namesake = await library.namesake(guildId, title);
    const result = (outcome: UploadResult["outcome"]): UploadResult => ({
      ...appraised,
      outcome,
      namesake,
      replaced: outcome === "replaced",
    });
    if (!upload) return result("not-saved");
    if (namesake?.id === uploadId(guildId, upload.puzzle)) {
      await library.reveal(admin, namesake.id);
      return result("unchanged");
    }
    if (namesake && !replace) return result("would-replace");
    return result((await library.save(admin, title, upload, () => replace)) ? "replaced" : "saved");
  }

  /** A copy of a daily would give hints for it free of charge. */
  private async checkNoDaily({ userId, guildId }: Admin, upload: Puzzle): Promise<void> {
    const { context, puzzleStore, spoilerGuard } = this.parts;
    const first = utcDay(context.now()) - DAYS_A_DAILY_LASTS + 1;
    const ids = Array.from({ length: DAYS_A_DAILY_LASTS + DAYS_MADE_AHEAD }, (_, days) =>
      STACK_STYLES.map((stacks) => dailyPuzzleId(first + days, stacks)),
    ).flat();
    for (const { id } of await context.db.puzzle.findMany({
      where: { id: { in: ids } },
      select: { id: true },
    })) {
      if (copies(upload, (await puzzleStore.get(id)).puzzle))
        throw new Refusal(phrase("refusal-upload-copies-daily"));
    }
    const today = await this.parts.dailies.scheduled(guildId, (await this.parts.days.today(guildId)).day);
    if (today && copies(upload, today.puzzle) && !(await spoilerGuard.hasSeen(userId, today)))
      throw new Refusal(phrase("refusal-upload-copies-daily"));
  }
}
