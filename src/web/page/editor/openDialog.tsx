import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { fileTooLarge } from "../../../puzzle-file/error.js";
import { MAX_PUZZLE_FILE_BYTES } from "../../../puzzle-file/limits.js";
import type { PuzzleFile } from "../../../puzzle-file/puzzleFile.js";
import { counted } from "../../../rules/grammar.js";
import { type ApiCall, errorText } from "../apiClient.js";
import { PageError } from "../errors.js";
import { Button, IconButton } from "../parts/buttons.js";
import { Dialog } from "../parts/dialog.js";
import { useLoad } from "../parts/hooks.js";
import { draftOf } from "./draft.js";
import {
  deleteStored,
  type EditedDrawing,
  newDrawing,
  restoredDrawing,
  type StoredDraft,
  storedDrafts,
} from "./draftStorage.js";

interface OpenDialogProps {
  readonly call: ApiCall;
  /** The storage key of the draft that the editor is showing. */
  readonly shownKey: string;
  onOpen(drawing: EditedDrawing): void;
  onClose(): void;
}

async function readFromDisk(call: ApiCall, chosen: File): Promise<{ file: PuzzleFile }> {
  if (chosen.size > MAX_PUZZLE_FILE_BYTES)
    throw new PageError(`That file was not taken: ${fileTooLarge().message}.`);
  const bytes = new Uint8Array(await chosen.arrayBuffer());
  return call("editor/read", {
    base64: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")),
  });
}

function describeStored({ draft: { title, start, stacks }, changedAt }: StoredDraft): string {
  const when = new Date(changedAt).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
  const parts = [
    counted(start.length, "cell"),
    counted(stacks.length, "stack"),
    ...(changedAt ? [when] : []),
  ];
  return `${title.trim() || "Untitled"} (${parts.join(", ")})`;
}

function StoredDrafts({ shownKey, onOpen }: Pick<OpenDialogProps, "shownKey" | "onOpen">) {
  const [all, setAll] = useState(storedDrafts);
  const [keyToDelete, setKeyToDelete] = useState<string>();
  const others = all.filter(({ key }) => key !== shownKey);
  if (others.length === 0) return null;

  function remove(key: string): void {
    deleteStored(key);
    setAll(storedDrafts());
  }

  return (
    <>
      <h3>Not saved yet, from this browser</h3>
      <div class="library">
        {others.map((stored) => (
          <div key={stored.key} class="stored-draft">
            <Button onClick={() => onOpen(restoredDrawing(stored))}>{describeStored(stored)}</Button>
            {keyToDelete === stored.key ? (
              <Button tone="danger" onClick={() => remove(stored.key)}>
                Delete for good
              </Button>
            ) : (
              <IconButton
                icon="close"
                label={`Delete ${describeStored(stored)}`}
                onClick={() => setKeyToDelete(stored.key)}
              />
            )}
          </div>
        ))}
      </div>
    </>
  );
}

export function OpenDialog({ call, shownKey, onOpen, onClose }: OpenDialogProps) {
  const { value, problem } = useLoad(() => call("editor/list", {}));
  const [refusal, setRefusal] = useState<string>();
  // An answer that comes after the dialog was closed must not replace what has been drawn since.
  const isOpen = useRef(true);
  useLayoutEffect(
    () => () => {
      isOpen.current = false;
    },
    [],
  );
  const open = (answer: Promise<{ file: PuzzleFile }>): Promise<void> =>
    answer.then(
      ({ file }) => void (isOpen.current && onOpen(newDrawing(draftOf(file)))),
      (error: unknown) => setRefusal(errorText(error)),
    );

  function onFile({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const [chosen] = input.files ?? [];
    if (chosen) void open(readFromDisk(call, chosen));
    // This lets the admin choose the same file again after fixing it.
    input.value = "";
  }

  return (
    <Dialog title="Open a puzzle" onClose={onClose}>
      <label class="text-field">
        From a JSON or YAML file
        <input type="file" onChange={onFile} />
      </label>
      {refusal && <p role="alert">{refusal}</p>}
      <StoredDrafts shownKey={shownKey} onOpen={onOpen} />
      <h3>From this server</h3>
      {!value?.puzzles.length && <p class="muted">{problem ?? (value ? "It has none yet." : "Looking…")}</p>}
      <div class="library">
        {value?.puzzles.map(({ id, title }) => (
          <Button key={id} onClick={() => open(call("editor/open", { id }))}>
            {title}
          </Button>
        ))}
      </div>
    </Dialog>
  );
}
