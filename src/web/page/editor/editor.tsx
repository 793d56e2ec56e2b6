import { useEffect, useMemo, useState } from "preact/hooks";
import { puzzleFromFile } from "../../../puzzle-file/puzzleFile.js";
import { findStartProblem } from "../../../puzzle-file/validateStart.js";
import { capitalised } from "../../../rules/grammar.js";
import type { ApiCall } from "../apiClient.js";
import { Button, IconButton } from "../parts/buttons.js";
import { Dialog } from "../parts/dialog.js";
import { useEvent, useInterval, useLatest } from "../parts/hooks.js";
import { characterOf } from "../parts/keys.js";
import { isRepeat } from "../parts/tapGuard.js";
import { BoardPanel } from "./boardPanel.js";
import { fileOf, NEW_DRAFT, type PuzzleDraft } from "./draft.js";
import { type EditedDrawing, newDrawing } from "./draftStorage.js";
import { OpenDialog } from "./openDialog.js";
import { paletteOf } from "./palette.js";
import { RulesPanel } from "./rulesPanel.js";
import { Sandbox } from "./sandbox.js";
import { downloadPuzzle, SaveButton } from "./saving.js";
import { StacksPanel } from "./stacksPanel.js";
import { type SaveState, useDraft } from "./useDraft.js";
import { queuedCalls, useAppraisal, useLayout } from "./useServer.js";
import { VerdictBadge, VerdictPanel } from "./verdictPanel.js";
import "./editor.css";
import "./fields.css";

export interface EditorProps {
  readonly call: ApiCall;
  /** When the admin's session expires, by `Date.now()`. */
  readonly endsAt: number;
}

const RESUMED = "This is the drawing that you last worked on here. New begins another.";
const NOT_STORED = "This browser cannot keep your drawing. Save or download it before you leave.";
const LINK_EXPIRED: Record<SaveState, string> = {
  saved: "Your link has run out. Use /puzzle create for a new one.",
  stored:
    "Your link has run out. Use /puzzle create and open the new link in this browser to go on with the drawing. A private window forgets it when it closes: download it to be sure.",
  unstored:
    "Your link has run out, and this browser cannot keep your drawing. Download it now, then use /puzzle create and open the file.",
};

/** It checks the clock each second, since one long timer would stand still while the device sleeps. */
function useHasPassed(time: number): boolean {
  const [, setHasPassed] = useState(false);
  useInterval(() => setHasPassed(Date.now() >= time), 1000);
  return Date.now() >= time;
}

export function Editor({ call: directCall, endsAt }: EditorProps) {
  const call = useMemo(() => queuedCalls(directCall), [directCall]);
  const { drawing, saveState, edit, open, markSaved, undo, redo } = useDraft();
  const { draft } = drawing;
  const [dialog, setDialog] = useState<
    "open" | "try" | { readonly switchesTo: EditedDrawing; readonly message: string }
  >();
  const [downloaded, setDownloaded] = useState<PuzzleDraft>();
  const isAtRisk = saveState === "unstored" && downloaded !== draft;
  useEvent("beforeunload", (event) => {
    if (!isAtRisk) return;
    event.preventDefault();
    event.returnValue = true;
  });
  const warning = useHasPassed(endsAt) ? LINK_EXPIRED[saveState] : isAtRisk && NOT_STORED;
  // A status message stays until the draft next changes.
  const [status, setStatus] = useState(saveState === "saved" ? undefined : { text: RESUMED, about: draft });
  const [openCount, setOpenCount] = useState(0);

  const file = useMemo(() => fileOf(draft), [draft]);
  const puzzle = useMemo(() => puzzleFromFile(file), [file]);
  const palette = useMemo(() => paletteOf(puzzle), [puzzle]);
  const startProblem = findStartProblem(puzzle);
  const layout = useLayout(call, puzzle.board, file.board);
  const { value: appraisal, problem } = useAppraisal(call, startProblem ? undefined : file);
  const check = startProblem ? { problem: `${capitalised(startProblem.cause)}.` } : { appraisal, problem };
  const latest = useLatest(draft);
  const showStatus = (text: string, about = latest.current): void => setStatus({ text, about });

  useEffect(() => {
    document.title = "Hexasort editor";
    document.documentElement.classList.add("editing");
  }, []);

  function switchTo(next: EditedDrawing, message: string): void {
    open(next);
    setOpenCount((count) => count + 1);
    setDialog(undefined);
    const earlier =
      saveState === "stored" ? "Your earlier drawing is under Open." : "Undo brings back what you had.";
    showStatus(`${message} ${earlier}`, next.draft);
  }

  const confirmSwitch = (next: EditedDrawing, message: string): void =>
    isAtRisk ? setDialog({ switchesTo: next, message }) : switchTo(next, message);

  function downloadDraft(): void {
    downloadPuzzle(file);
    setDownloaded(draft);
  }

  function onSaved(saved: EditedDrawing, outcome: string): void {
    markSaved(saved);
    showStatus(
      saved.draft === latest.current ? outcome : `${outcome} What you have changed since is not saved yet.`,
    );
  }

  function onKeyDown(event: KeyboardEvent): void {
    const isTyping = event.target instanceof HTMLInputElement && event.target.type !== "radio";
    if (dialog || isTyping || !(event.ctrlKey || event.metaKey) || characterOf(event) !== "z") return;
    event.preventDefault();
    (event.shiftKey ? redo : undo)?.();
  }

  const parts = { draft, puzzle, palette, edit };
  return (
    <main class="editor" onKeyDown={onKeyDown}>
      <header>
        <h1>Puzzle editor</h1>
        <div class="controls">
          <Button
            onClick={() => isRepeat("new") || confirmSwitch(newDrawing(NEW_DRAFT), "This is a new puzzle.")}
          >
            New
          </Button>
          <Button onClick={() => setDialog("open")}>Open</Button>
          <Button onClick={() => isRepeat("download") || downloadDraft()}>Download</Button>
        </div>
      </header>
      <BoardPanel key={`board ${openCount}`} {...parts} layout={layout} marked={startProblem?.cells ?? []} />
      <StacksPanel key={`stacks ${openCount}`} {...parts} />
      <RulesPanel draft={draft} edit={edit} />
      <VerdictPanel check={check} sight={draft.sight} onSight={(sight) => edit({ sight })} />
      <footer>
        <p class="news" role="alert">
          {warning}
        </p>
        <p class="news" role="status">
          {status?.about === draft && status.text}
        </p>
        <VerdictBadge {...check} />
        <div class="history">
          <IconButton icon="undo" label="Undo" onClick={() => undo?.()} />
          <IconButton icon="undo" label="Redo" onClick={() => redo?.()} />
        </div>
        <div class="controls">
          <Button
            onClick={() => (check.problem && startProblem ? showStatus(check.problem) : setDialog("try"))}
          >
            Try it
          </Button>
          <SaveButton call={call} drawing={drawing} showStatus={showStatus} onSaved={onSaved} />
        </div>
      </footer>
      {dialog === "open" && (
        <OpenDialog
          call={call}
          shownKey={drawing.store.key}
          onOpen={(next) => confirmSwitch(next, "Opened.")}
          onClose={() => setDialog(undefined)}
        />
      )}
      {dialog === "try" && (
        <Dialog class="trial" title="Try it" onClose={() => setDialog(undefined)}>
          <Sandbox puzzle={puzzle} layout={layout} />
        </Dialog>
      )}
      {typeof dialog === "object" && (
        <Dialog title="Leave this drawing?" onClose={() => setDialog(undefined)}>
          <p>It is not saved, and this browser cannot keep it.</p>
          <div class="controls">
            <Button
              tone="primary"
              onClick={() => {
                downloadDraft();
                switchTo(dialog.switchesTo, dialog.message);
              }}
            >
              Download it first
            </Button>
            <Button tone="danger" onClick={() => switchTo(dialog.switchesTo, dialog.message)}>
              Leave it
            </Button>
          </div>
        </Dialog>
      )}
    </main>
  );
}
