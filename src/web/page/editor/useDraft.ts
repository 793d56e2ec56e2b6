import { useLayoutEffect, useState } from "preact/hooks";
import { useEvent } from "../parts/hooks.js";
import { NEW_DRAFT, type PuzzleDraft } from "./draft.js";
import { type EditedDrawing, lastDrawing, newDrawing, storeInTab } from "./draftStorage.js";

/** Consecutive changes with the same `undoGroup`, such as the letters of a title, are undone together. */
export type EditDraft = (
  change: Partial<PuzzleDraft> | ((draft: PuzzleDraft) => PuzzleDraft),
  undoGroup?: string,
) => void;

/** `saved`: on the server, or unchanged. `stored`: in the browser's storage. `unstored`: only in this tab's memory. */
export type SaveState = "saved" | "stored" | "unstored";

interface History {
  readonly past: readonly EditedDrawing[];
  readonly drawing: EditedDrawing;
  readonly undone: readonly EditedDrawing[];
  readonly undoGroup?: string | undefined;
}

const MOST_UNDOS = 200;

function useSaveState(drawing: EditedDrawing, saves: number): SaveState {
  const [isStored, setStored] = useState(true);
  const write = (): void => {
    setStored(drawing.store.write(drawing.draft, drawing.changedAt));
    storeInTab(drawing);
  };
  // A layout effect runs at once, and the tab may be closed right after a change.
  useLayoutEffect(write, [drawing, saves]);
  // Another tab, or the browser's settings, may have removed the stored draft.
  useEvent(["storage", "focus", "pageshow", "pagehide"], write);
  if (drawing.draft === drawing.store.saved) return "saved";
  return isStored ? "stored" : "unstored";
}

export function useDraft() {
  const [{ past, drawing, undone }, setHistory] = useState<History>(() => ({
    past: [],
    drawing: lastDrawing() ?? newDrawing(NEW_DRAFT),
    undone: [],
  }));
  const [saves, setSaves] = useState(0);
  const saveState = useSaveState(drawing, saves);

  const after = (now: History, next: EditedDrawing, undoGroup?: string): History => ({
    past:
      undoGroup !== undefined && undoGroup === now.undoGroup
        ? now.past
        : [...now.past, now.drawing].slice(-MOST_UNDOS),
    drawing: next,
    undone: [],
    undoGroup,
  });
  const edit: EditDraft = (change, undoGroup) =>
    setHistory((now) => {
      const { draft: before, store } = now.drawing;
      const draft = typeof change === "function" ? change(before) : { ...before, ...change };
      return draft === before ? now : after(now, { draft, changedAt: Date.now(), store }, undoGroup);
    });
  const [earlier, later] = [past.at(-1), undone.at(-1)];
  const again = (old: EditedDrawing): EditedDrawing => ({ ...old, changedAt: Date.now() });
  return {
    drawing,
    saveState,
    edit,
    /** Switches to another drawing. The previous one stays in storage. */
    open: (next: EditedDrawing): void => setHistory((now) => after(now, next)),
    markSaved({ store, draft }: EditedDrawing): void {
      store.saved = draft;
      setSaves((count) => count + 1);
    },
    undo:
      earlier &&
      (() => setHistory({ past: past.slice(0, -1), drawing: again(earlier), undone: [...undone, drawing] })),
    redo:
      later &&
      (() => setHistory({ past: [...past, drawing], drawing: again(later), undone: undone.slice(0, -1) })),
  };
}
