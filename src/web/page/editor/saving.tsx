import { useState } from "preact/hooks";
import type { PuzzleFile } from "../../../game/puzzleFile.js";
import type { Api } from "../../api.js";
import { type Call, messageOf } from "../call.js";
import { Dialog } from "../parts/dialog.js";
import { Button } from "../parts/icons.js";
import { fileText } from "./draft.js";
import { TITLE_FIELD } from "./rulesPanel.js";

type Saved = Api["editor/save"]["answer"];

const HOW_TO_PLAY = "Members can play it with /play, and /puzzle schedule gives it a day.";

function outcomeWords({ outcome, title, sentences }: Saved): string {
  if (outcome === "not-saved") return `Not saved. ${sentences.join(" ")}`;
  if (outcome === "unchanged") return `“${title}” is saved already, just as it is.`;
  return `“${title}” ${outcome === "replaced" ? "has replaced the old one" : "is saved"}. ${HOW_TO_PLAY}`;
}

export function download(file: PuzzleFile): void {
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

/** Saves to the server, and asks before it replaces a puzzle of the same title. */
export function SaveButton({ call, file, say }: { call: Call; file: PuzzleFile; say(news: string): void }) {
  const [isSaving, setSaving] = useState(false);
  const [question, setQuestion] = useState<{ file: PuzzleFile; title: string }>();
  const toTitle = (): void => document.getElementById(TITLE_FIELD)?.focus();

  async function save(saved: PuzzleFile, replace: boolean): Promise<void> {
    setQuestion(undefined);
    if (!saved.title) {
      say("Give the puzzle a title first: members find it by that.");
      return toTitle();
    }
    setSaving(true);
    say("Saving…");
    try {
      const answer = await call("editor/save", { file: saved, replace });
      const isTaken = answer.outcome === "would-replace";
      if (isTaken) setQuestion({ file: saved, title: answer.title });
      say(isTaken ? "Not saved: that title is taken." : outcomeWords(answer));
    } catch (error) {
      say(`Not saved. ${messageOf(error)}`);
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
      <Button tone="primary" off={isSaving} onClick={() => save(file, false)}>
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
            <Button tone="danger" onClick={() => save(question.file, true)}>
              Replace it
            </Button>
          </div>
        </Dialog>
      )}
    </>
  );
}
