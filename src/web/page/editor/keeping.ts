import { puzzleFromFile } from "../../../puzzle-file/puzzleFile.js";
import { randomId, recall, remember, storedKeys } from "../storage.js";
import { type Draft, fileOf } from "./draft.js";

// The browser keeps every drawing until it is saved or deleted, since an admin's link runs out and the next one opens
// another tab. A tab writes only under keys that it has made up, so no tab can overwrite another's work.

export interface Kept {
  readonly key: string;
  readonly draft: Draft;
  readonly changedAt: number;
}

/** Version 0.2.0 kept its one drawing under this key alone. */
const KEY = "draft";

function isReadable(draft: Draft): boolean {
  try {
    return puzzleFromFile(fileOf(draft)).stacks.length > 0;
  } catch {
    return false;
  }
}

/** What cannot be read is left where it is. */
function read(key: string): Kept | undefined {
  const stored = recall<Draft & { changedAt?: number }>("browser", key);
  if (!stored || !isReadable(stored)) return undefined;
  const { changedAt = 0, ...draft } = stored;
  return { key, draft, changedAt };
}

/** The latest first. */
export function keptDrawings(): Kept[] {
  return storedKeys()
    .flatMap((key) => (key.startsWith(KEY) && read(key)) || [])
    .sort((a, b) => b.changedAt - a.changedAt);
}

export function discard(key: string): void {
  remember("browser", key, undefined);
}

function isStill({ key, draft }: Kept): boolean {
  return storedKeys().includes(key) && JSON.stringify(read(key)?.draft) === JSON.stringify(draft);
}

/** One drawing in this tab, through all its changes. */
export class Keeper {
  private readonly ownKey = `${KEY} ${randomId()}`;

  constructor(
    /** The state that needs no keeping: a blank one, or one that is in a file or on the server. */
    public saved: Draft | undefined,
    /** The kept drawing that this one goes on from, and replaces with its first change. */
    private source?: Kept,
  ) {}

  /** Where the drawing is, or would be. */
  get key(): string {
    return this.source?.key ?? this.ownKey;
  }

  /** Gives whether the drawing would now outlive the tab. */
  keep(draft: Draft, changedAt: number): boolean {
    const source = this.source && isStill(this.source) ? this.source : undefined;
    if (draft === this.saved) discard(this.ownKey);
    else if (draft === source?.draft) return true;
    else if (!remember("browser", this.ownKey, { ...draft, changedAt })) return false;
    // If another tab still shows the source, it hears of this and keeps it again.
    if (source) discard(source.key);
    this.source = undefined;
    return true;
  }
}

export interface Work {
  readonly draft: Draft;
  readonly changedAt: number;
  readonly keeper: Keeper;
}

export function begun(draft: Draft): Work {
  return { draft, changedAt: Date.now(), keeper: new Keeper(draft) };
}

export function resumed(kept: Kept): Work {
  return { draft: kept.draft, changedAt: kept.changedAt, keeper: new Keeper(undefined, kept) };
}

/** A reload shows what the tab showed, whatever other tabs have done since. */
export function noteInTab({ draft, changedAt, keeper }: Work): void {
  const note = { key: keeper.key, draft, changedAt, isSaved: draft === keeper.saved };
  // An older note would bring back an older drawing.
  if (!remember("tab", "drawing", note)) remember("tab", "drawing", undefined);
}

export function lastWork(): Work | undefined {
  const note = recall<Kept & { isSaved: boolean }>("tab", "drawing");
  if (note && isReadable(note.draft)) return note.isSaved ? begun(note.draft) : resumed(note);
  const [latest] = keptDrawings();
  return latest && resumed(latest);
}
