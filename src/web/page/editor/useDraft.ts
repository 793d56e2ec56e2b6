import { useEffect, useState } from "preact/hooks";
import { puzzleFromFile } from "../../../game/puzzleFile.js";
import { recall, remember } from "../storage.js";
import { type Draft, fileOf, NEW_DRAFT } from "./draft.js";

/** Changes in a row with the same `run`, such as the letters of a title, are undone together. */
export type Edit = (change: Partial<Draft> | ((draft: Draft) => Draft), run?: string) => void;

interface History {
  readonly past: readonly Draft[];
  readonly draft: Draft;
  readonly undone: readonly Draft[];
  readonly run?: string | undefined;
}

const MOST_UNDOS = 200;

function keptDraft(): Draft {
  try {
    const kept = recall<Draft>("browser", "draft") ?? NEW_DRAFT;
    puzzleFromFile(fileOf(kept));
    return kept;
  } catch {
    return NEW_DRAFT;
  }
}

/** The draft is kept in the browser, since an admin's link runs out and the next one opens another tab. */
export function useDraft(): { draft: Draft; edit: Edit; undo?: () => void; redo?: () => void } {
  const [{ past, draft, undone }, setHistory] = useState<History>(() => ({
    past: [],
    draft: keptDraft(),
    undone: [],
  }));
  useEffect(() => void remember("browser", "draft", draft), [draft]);

  const edit: Edit = (change, run) =>
    setHistory((now) => {
      const next = typeof change === "function" ? change(now.draft) : { ...now.draft, ...change };
      if (next === now.draft) return now;
      const goesOn = run !== undefined && run === now.run;
      return {
        past: goesOn ? now.past : [...now.past, now.draft].slice(-MOST_UNDOS),
        draft: next,
        undone: [],
        run,
      };
    });
  const [before, after] = [past.at(-1), undone.at(-1)];
  return {
    draft,
    edit,
    ...(before && {
      undo: () => setHistory({ past: past.slice(0, -1), draft: before, undone: [...undone, draft] }),
    }),
    ...(after && {
      redo: () => setHistory({ past: [...past, draft], draft: after, undone: undone.slice(0, -1) }),
    }),
  };
}
