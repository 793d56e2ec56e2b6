import { useState } from "preact/hooks";
import type { PuzzleFile } from "../../../puzzle-file/puzzleFile.js";
import type { Api } from "../../api.js";
import { type ApiCall, errorText } from "../apiClient.js";
import { Button } from "../parts/buttons.js";
import { Dialog } from "../parts/dialog.js";
import { isRepeat } from "../parts/tapGuard.js";
import { fileOf, fileText } from "./draft.js";
import type { EditedDrawing } from "./draftStorage.js";
import { TITLE_FIELD } from "./rulesPanel.js";

type Saved = Api["editor/save"]["answer"];

const HOW_TO_PLAY = "Members can play it with /play, and /puzzle schedule gives it a day.";

function outcomeWords({ outcome, title }: Saved): string {
  if (outcome === "unchanged") return `“${title}” is saved already, just as it is.`;
  return `“${title}” ${outcome === "replaced" ? "has replaced the old one" : "is saved"}. ${HOW_TO_PLAY}`;
}

export function downloadPuzzle(file: PuzzleFile): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([fileText(file)], { type: "application/json" }));
  link.download = `${
    file.title
      ?.match(/[\p{L}\p{N}]+/gu)
      ?.join("-")
      .toLowerCase() ?? "puzzle"
  }.json`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

interface SaveProps {
  readonly call: ApiCall;
  readonly drawing: EditedDrawing;
  showStatus(status: string): void;
  onSaved(drawing: EditedDrawing, outcome: string): void;
}

/** Saves to the server, and asks before it replaces a puzzle of the same title. */
export function SaveButton({ call, drawing, showStatus, onSaved }: SaveProps) {
  const [isSaving, setSaving] = useState(false);
  const [question, setQuestion] = useState<{ drawing: EditedDrawing; title: string }>();
  const toTitle = (): void => document.getElementById(TITLE_FIELD)?.focus();

  async function save(saved: EditedDrawing, replace: boolean): Promise<void> {
    const file = fileOf(saved.draft);
    setQuestion(undefined);
    if (!file.title) {
      showStatus("Give the puzzle a title first: members find it by that.");
      return toTitle();
    }
    setSaving(true);
    showStatus("Saving…");
    try {
      const answer = await call("editor/save", { file, replace });
      if (answer.outcome === "would-replace") {
        setQuestion({ drawing: saved, title: answer.title });
        showStatus("Not saved: that title is taken.");
      } else if (answer.outcome === "not-saved") showStatus(`Not saved. ${answer.sentences.join(" ")}`);
      else onSaved(saved, outcomeWords(answer));
    } catch (error) {
      showStatus(`Not saved. ${errorText(error)}`);
    }
    setSaving(false);
  }

  function rename(): void {
    setQuestion(undefined);
    // After the dialog has handed the focus back.
    requestAnimationFrame(toTitle);
  }

  return (
    <>
      <Button tone="primary" disabled={isSaving} onClick={() => isRepeat("save") || save(drawing, false)}>
        Save
      </Button>
      {question && (
        <Dialog title="Replace the saved puzzle?" onClose={() => setQuestion(undefined)}>
          <p>
            This server already has “{question.title}”. This one would take its place, and any day that it is
            set for.
          </p>
          <div class="controls">
            <Button onClick={rename}>Change the title</Button>
            <Button tone="danger" onClick={() => save(question.drawing, true)}>
              Replace it
            </Button>
          </div>
        </Dialog>
      )}
    </>
  );
}
