import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { unrestOf } from "../../../game/file/unrest.js";
import { capitalised } from "../../../game/grammar.js";
import { puzzleFromFile } from "../../../game/puzzleFile.js";
import type { Call } from "../call.js";
import { Dialog } from "../parts/dialog.js";
import { Button, IconButton } from "../parts/icons.js";
import { BoardPanel } from "./boardPanel.js";
import { type Draft, draftOf, fileOf, NEW_DRAFT } from "./draft.js";
import { OpenDialog } from "./openDialog.js";
import { paletteOf } from "./palette.js";
import { RulesPanel } from "./rulesPanel.js";
import { Sandbox } from "./sandbox.js";
import { download, SaveButton } from "./saving.js";
import { StacksPanel } from "./stacksPanel.js";
import { useDraft } from "./useDraft.js";
import { oneAtATime, useAppraisal, useLayout } from "./useServer.js";
import { VerdictBadge, VerdictPanel } from "./verdictPanel.js";
import "./editor.css";
import "./fields.css";

export interface EditorProps {
  readonly call: Call;
  /** When the admin's right ends, by `Date.now()`. */
  readonly endsAt: number;
}

const RUN_OUT =
  "Your link has run out. The drawing is kept in this browser: use /puzzle create to go on with it.";

export function Editor({ call: anyTime, endsAt }: EditorProps) {
  const call = useMemo(() => oneAtATime(anyTime), [anyTime]);
  const { draft, edit, undo, redo } = useDraft();
  const [dialog, setDialog] = useState<"open" | "try">();
  // News stays until the draft next changes.
  const [news, setNews] = useState<{ text: string; about: Draft }>();
  const [opened, setOpened] = useState(0);

  const file = useMemo(() => fileOf(draft), [draft]);
  const puzzle = useMemo(() => puzzleFromFile(file), [file]);
  const palette = useMemo(() => paletteOf(puzzle), [puzzle]);
  const unrest = unrestOf(puzzle);
  const layout = useLayout(call, puzzle.board, file.board);
  const { value: appraisal, problem } = useAppraisal(call, unrest ? undefined : file);
  const judged = unrest ? { problem: `${capitalised(unrest.cause)}.` } : { appraisal, problem };
  const latest = useRef(draft);
  latest.current = draft;
  const say = (text: string, about = latest.current): void => setNews({ text, about });

  useEffect(() => {
    document.title = "Hexasort editor";
    const timer = setTimeout(() => setNews({ text: RUN_OUT, about: draft }), endsAt - Date.now());
    return () => clearTimeout(timer);
  }, [endsAt, draft]);

  function replaceDraft(next: Draft, what: string): void {
    edit(() => next);
    setOpened(opened + 1);
    setDialog(undefined);
    say(`${what} Undo brings back what you had.`, next);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const isTyping = event.target instanceof HTMLInputElement && event.target.type !== "radio";
    if (dialog || isTyping || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z") return;
    event.preventDefault();
    (event.shiftKey ? redo : undo)?.();
  }

  const parts = { draft, puzzle, palette, edit };
  return (
    <main class="editor" onKeyDown={onKeyDown}>
      <header>
        <h1>Puzzle editor</h1>
        <div class="controls">
          <Button onClick={() => replaceDraft(NEW_DRAFT, "This is a new puzzle.")}>New</Button>
          <Button onClick={() => setDialog("open")}>Open</Button>
          <Button onClick={() => download(file)}>Download</Button>
        </div>
      </header>
      <BoardPanel
        key={`board ${opened}`}
        {...parts}
        layout={layout}
        marked={unrest?.cells ?? appraisal?.marks?.cells ?? []}
      />
      <StacksPanel key={`stacks ${opened}`} {...parts} marked={appraisal?.marks?.stacks ?? []} />
      <RulesPanel draft={draft} edit={edit} />
      <VerdictPanel judged={judged} sight={draft.sight} onSight={(sight) => edit({ sight })} />
      <footer>
        <p class="news" role="status">
          {news?.about === draft && news.text}
        </p>
        <VerdictBadge {...judged} />
        <div class="history">
          <IconButton icon="undo" label="Undo" onClick={() => undo?.()} />
          <IconButton icon="undo" label="Redo" onClick={() => redo?.()} />
        </div>
        <div class="controls">
          <Button onClick={() => (judged.problem && unrest ? say(judged.problem) : setDialog("try"))}>
            Try it
          </Button>
          <SaveButton call={call} file={file} say={say} />
        </div>
      </footer>
      {dialog === "open" && (
        <OpenDialog
          call={call}
          onOpen={(next) => replaceDraft(draftOf(next), "Opened.")}
          onClose={() => setDialog(undefined)}
        />
      )}
      {dialog === "try" && (
        <Dialog title="Try it" onClose={() => setDialog(undefined)}>
          <Sandbox puzzle={puzzle} layout={layout} />
        </Dialog>
      )}
    </main>
  );
}
