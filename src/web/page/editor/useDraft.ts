import { useLayoutEffect, useState } from "preact/hooks";
import { type Draft, NEW_DRAFT } from "./draft.js";
import { begun, lastWork, noteInTab, type Work } from "./keeping.js";

/** Changes in a row with the same `run`, such as the letters of a title, are undone together. */
export type Edit = (change: Partial<Draft> | ((draft: Draft) => Draft), run?: string) => void;

/** Where the drawing is besides in this tab. `saved` also goes for one that has not been changed. */
export type Safety = "saved" | "kept" | "nowhere";

interface History {
  readonly past: readonly Work[];
  readonly work: Work;
  readonly undone: readonly Work[];
  readonly run?: string | undefined;
}

const MOST_UNDOS = 200;

function useSafety(work: Work, saves: number): Safety {
  const [isKept, setKept] = useState(true);
  // At once, since the tab may be closed right after a change.
  useLayoutEffect(() => {
    const keep = (): void => {
      setKept(work.keeper.keep(work.draft, work.changedAt));
      noteInTab(work);
    };
    keep();
    // Another tab, or the browser's settings, may remove what was kept.
    const events = ["storage", "focus", "pageshow", "pagehide"];
    for (const event of events) addEventListener(event, keep);
    return () => {
      for (const event of events) removeEventListener(event, keep);
    };
  }, [work, saves]);
  if (work.draft === work.keeper.saved) return "saved";
  return isKept ? "kept" : "nowhere";
}

export function useDraft() {
  const [{ past, work, undone }, setHistory] = useState<History>(() => ({
    past: [],
    work: lastWork() ?? begun(NEW_DRAFT),
    undone: [],
  }));
  const [saves, setSaves] = useState(0);
  const safety = useSafety(work, saves);

  const after = (now: History, next: Work, run?: string): History => ({
    past: run !== undefined && run === now.run ? now.past : [...now.past, now.work].slice(-MOST_UNDOS),
    work: next,
    undone: [],
    run,
  });
  const edit: Edit = (change, run) =>
    setHistory((now) => {
      const { draft: before, keeper } = now.work;
      const draft = typeof change === "function" ? change(before) : { ...before, ...change };
      return draft === before ? now : after(now, { draft, changedAt: Date.now(), keeper }, run);
    });
  const [earlier, later] = [past.at(-1), undone.at(-1)];
  const again = (old: Work): Work => ({ ...old, changedAt: Date.now() });
  return {
    work,
    safety,
    edit,
    /** Turns to another drawing. The one before stays kept. */
    open: (next: Work): void => setHistory((now) => after(now, next)),
    noteSaved({ keeper, draft }: Work): void {
      keeper.saved = draft;
      setSaves((count) => count + 1);
    },
    undo:
      earlier &&
      (() => setHistory({ past: past.slice(0, -1), work: again(earlier), undone: [...undone, work] })),
    redo:
      later && (() => setHistory({ past: [...past, work], work: again(later), undone: undone.slice(0, -1) })),
  };
}
