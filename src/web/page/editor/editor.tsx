import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { puzzleFromFile } from "../../../puzzle-file/puzzleFile.js";
import { unrestOf } from "../../../puzzle-file/validateStart.js";
import { capitalised } from "../../../rules/grammar.js";
import type { Call } from "../call.js";
import { Dialog } from "../parts/dialog.js";
import { Button, IconButton } from "../parts/icons.js";
import { characterOf } from "../parts/keys.js";
import { BoardPanel } from "./boardPanel.js";
import { type Draft, fileOf, NEW_DRAFT } from "./draft.js";
import { begun, type Work } from "./keeping.js";
import { OpenDialog } from "./openDialog.js";
import { paletteOf } from "./palette.js";
import { RulesPanel } from "./rulesPanel.js";
import { Sandbox } from "./sandbox.js";
import { download, SaveButton } from "./saving.js";
import { StacksPanel } from "./stacksPanel.js";
import { type Safety, useDraft } from "./useDraft.js";
import { oneAtATime, useAppraisal, useLayout } from "./useServer.js";
import { VerdictBadge, VerdictPanel } from "./verdictPanel.js";
import "./editor.css";
import "./fields.css";

export interface EditorProps {
  readonly call: Call;
  /** When the admin's right ends, by `Date.now()`. */
  readonly endsAt: number;
}

const RESUMED = "This is the drawing that you last worked on here. New begins another.";
const NOT_KEPT = "This browser cannot keep your drawing. Save or download it before you leave.";
const RUN_OUT: Record<Safety, string> = {
  saved: "Your link has run out. Use /puzzle create for a new one.",
  kept: "Your link has run out. Use /puzzle create and open the new link in this browser to go on with the drawing. A private window forgets it when it closes: download it to be sure.",
  nowhere:
    "Your link has run out, and this browser cannot keep your drawing. Download it now, then use /puzzle create and open the file.",
};
const LOOK_AT_CLOCK_MS = 1000;

/** By the clock, since timers stand still while a device sleeps. */
function useHasPassed(time: number): boolean {
  const [, notice] = useState(false);
  useEffect(() => {
    const timer = setInterval(() => notice(Date.now() >= time), LOOK_AT_CLOCK_MS);
    return () => clearInterval(timer);
  }, [time]);
  return Date.now() >= time;
}

function useAskBeforeLeaving(isOn: boolean): void {
  useLayoutEffect(() => {
    const ask = (event: BeforeUnloadEvent): void => {
      event.preventDefault();
      event.returnValue = true;
    };
    if (isOn) addEventListener("beforeunload", ask);
    return () => removeEventListener("beforeunload", ask);
  }, [isOn]);
}

export function Editor({ call: anyTime, endsAt }: EditorProps) {
  const call = useMemo(() => oneAtATime(anyTime), [anyTime]);
  const { work, safety, edit, open, noteSaved, undo, redo } = useDraft();
  const { draft } = work;
  const [dialog, setDialog] = useState<
    "open" | "try" | { readonly leavesFor: Work; readonly what: string }
  >();
  const [downloaded, setDownloaded] = useState<Draft>();
  const isAtRisk = safety === "nowhere" && downloaded !== draft;
  useAskBeforeLeaving(isAtRisk);
  const warning = useHasPassed(endsAt) ? RUN_OUT[safety] : isAtRisk && NOT_KEPT;
  // News stays until the draft next changes.
  const [news, setNews] = useState(safety === "saved" ? undefined : { text: RESUMED, about: draft });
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
    document.documentElement.classList.add("editing");
  }, []);

  function turnTo(next: Work, what: string): void {
    open(next);
    setOpened((count) => count + 1);
    setDialog(undefined);
    const earlier =
      safety === "kept" ? "Your earlier drawing is under Open." : "Undo brings back what you had.";
    say(`${what} ${earlier}`, next.draft);
  }

  const leaveFor = (next: Work, what: string): void =>
    isAtRisk ? setDialog({ leavesFor: next, what }) : turnTo(next, what);

  function downloadDraft(): void {
    download(file);
    setDownloaded(draft);
  }

  function onSaved(saved: Work, outcome: string): void {
    noteSaved(saved);
    say(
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
          <Button onClick={() => leaveFor(begun(NEW_DRAFT), "This is a new puzzle.")}>New</Button>
          <Button onClick={() => setDialog("open")}>Open</Button>
          <Button onClick={downloadDraft}>Download</Button>
        </div>
      </header>
      <BoardPanel key={`board ${opened}`} {...parts} layout={layout} marked={unrest?.cells ?? []} />
      <StacksPanel key={`stacks ${opened}`} {...parts} />
      <RulesPanel draft={draft} edit={edit} />
      <VerdictPanel judged={judged} sight={draft.sight} onSight={(sight) => edit({ sight })} />
      <footer>
        <p class="news" role="alert">
          {warning}
        </p>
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
          <SaveButton call={call} work={work} say={say} onSaved={onSaved} />
        </div>
      </footer>
      {dialog === "open" && (
        <OpenDialog
          call={call}
          shownKey={work.keeper.key}
          onOpen={(next) => leaveFor(next, "Opened.")}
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
                turnTo(dialog.leavesFor, dialog.what);
              }}
            >
              Download it first
            </Button>
            <Button tone="danger" onClick={() => turnTo(dialog.leavesFor, dialog.what)}>
              Leave it
            </Button>
          </div>
        </Dialog>
      )}
    </main>
  );
}
