import { puzzleFromFile } from "../../../puzzle-file/puzzleFile.js";
import { randomId, readStored, storedKeys, writeStored } from "../storage.js";
import { fileOf, type PuzzleDraft } from "./draft.js";

// Every draft stays in the browser's storage until it is saved or deleted, since an admin's link expires and the next
// link opens another tab. A tab writes only under its own random keys, so it cannot overwrite another tab's draft.

export interface StoredDraft {
  readonly key: string;
  readonly draft: PuzzleDraft;
  readonly changedAt: number;
}

/** The prefix of all drafts' keys. Version 0.2.0 stored its one draft under the bare prefix. */
const KEY = "draft";

function isReadable(draft: PuzzleDraft): boolean {
  try {
    return puzzleFromFile(fileOf(draft)).stacks.length > 0;
  } catch {
    return false;
  }
}

/** An unreadable draft is skipped, but not deleted. */
function read(key: string): StoredDraft | undefined {
  const stored = readStored<PuzzleDraft & { changedAt?: number }>("browser", key);
  if (!stored || !isReadable(stored)) return undefined;
  const { changedAt = 0, ...draft } = stored;
  return { key, draft, changedAt };
}

/** The latest first. */
export function storedDrafts(): StoredDraft[] {
  return storedKeys()
    .flatMap((key) => (key.startsWith(KEY) && read(key)) || [])
    .sort((a, b) => b.changedAt - a.changedAt);
}

export function deleteStored(key: string): void {
  writeStored("browser", key, undefined);
}

function isUnchanged({ key, draft }: StoredDraft): boolean {
  return storedKeys().includes(key) && JSON.stringify(read(key)?.draft) === JSON.stringify(draft);
}

/** Stores the successive drafts of one drawing in this tab. */
class DraftStore {
  private readonly ownKey = `${KEY} ${randomId()}`;

  constructor(
    /** The draft that need not be stored, because it is blank, or came from a file, or is saved on the server. */
    public saved: PuzzleDraft | undefined,
    /** The stored draft that this drawing was restored from. The first change replaces it. */
    private source?: StoredDraft,
  ) {}

  /** The key under which the draft is, or would be, stored. */
  get key(): string {
    return this.source?.key ?? this.ownKey;
  }

  /** Returns whether the draft would now survive closing the tab. */
  write(draft: PuzzleDraft, changedAt: number): boolean {
    const source = this.source && isUnchanged(this.source) ? this.source : undefined;
    if (draft === this.saved) deleteStored(this.ownKey);
    else if (draft === source?.draft) return true;
    else if (!writeStored("browser", this.ownKey, { ...draft, changedAt })) return false;
    // If another tab still shows the source, it gets a storage event and stores its draft again.
    if (source) deleteStored(source.key);
    this.source = undefined;
    return true;
  }
}

export interface EditedDrawing {
  readonly draft: PuzzleDraft;
  readonly changedAt: number;
  readonly store: DraftStore;
}

export function newDrawing(draft: PuzzleDraft): EditedDrawing {
  return { draft, changedAt: Date.now(), store: new DraftStore(draft) };
}

export function restoredDrawing(stored: StoredDraft): EditedDrawing {
  return { draft: stored.draft, changedAt: stored.changedAt, store: new DraftStore(undefined, stored) };
}

/** Lets a reload restore this tab's drawing, whatever other tabs have done since. */
export function storeInTab({ draft, changedAt, store }: EditedDrawing): void {
  const entry = { key: store.key, draft, changedAt, isSaved: draft === store.saved };
  // If writing fails, the old entry is removed, or a reload would bring back an older draft.
  if (!writeStored("tab", "drawing", entry)) writeStored("tab", "drawing", undefined);
}

export function lastDrawing(): EditedDrawing | undefined {
  const entry = readStored<StoredDraft & { isSaved: boolean }>("tab", "drawing");
  if (entry && isReadable(entry.draft))
    return entry.isSaved ? newDrawing(entry.draft) : restoredDrawing(entry);
  const [latest] = storedDrafts();
  return latest && restoredDrawing(latest);
}
