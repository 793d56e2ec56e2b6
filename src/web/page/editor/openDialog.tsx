import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { fileTooLarge } from "../../../puzzle-file/error.js";
import { MAX_FILE_BYTES } from "../../../puzzle-file/limits.js";
import type { PuzzleFile } from "../../../puzzle-file/puzzleFile.js";
import { counted } from "../../../rules/grammar.js";
import { type Call, messageOf } from "../call.js";
import { PageError } from "../errors.js";
import { Dialog } from "../parts/dialog.js";
import { useAnswer } from "../parts/hooks.js";
import { Button, IconButton } from "../parts/icons.js";
import { draftOf } from "./draft.js";
import { begun, discard, type Kept, keptDrawings, resumed, type Work } from "./keeping.js";

interface OpenDialogProps {
  readonly call: Call;
  /** Of the kept drawing that the editor shows. */
  readonly shownKey: string;
  onOpen(work: Work): void;
  onClose(): void;
}

async function readFromDisk(call: Call, chosen: File): Promise<{ file: PuzzleFile }> {
  if (chosen.size > MAX_FILE_BYTES)
    throw new PageError(`That file was not taken: ${fileTooLarge().message}.`);
  const bytes = new Uint8Array(await chosen.arrayBuffer());
  return call("editor/read", {
    base64: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")),
  });
}

function keptWords({ draft: { title, start, stacks }, changedAt }: Kept): string {
  const when = new Date(changedAt).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
  const parts = [
    counted(start.length, "cell"),
    counted(stacks.length, "stack"),
    ...(changedAt ? [when] : []),
  ];
  return `${title.trim() || "Untitled"} (${parts.join(", ")})`;
}

function KeptDrawings({ shownKey, onOpen }: Pick<OpenDialogProps, "shownKey" | "onOpen">) {
  const [all, setAll] = useState(keptDrawings);
  const [doomed, setDoomed] = useState<string>();
  const others = all.filter(({ key }) => key !== shownKey);
  if (others.length === 0) return null;

  function remove(key: string): void {
    discard(key);
    setAll(keptDrawings());
  }

  return (
    <>
      <h3>Not saved yet, from this browser</h3>
      <div class="library">
        {others.map((kept) => (
          <div key={kept.key} class="kept">
            <Button onClick={() => onOpen(resumed(kept))}>{keptWords(kept)}</Button>
            {doomed === kept.key ? (
              <Button tone="danger" onClick={() => remove(kept.key)}>
                Delete for good
              </Button>
            ) : (
              <IconButton
                icon="close"
                label={`Delete ${keptWords(kept)}`}
                onClick={() => setDoomed(kept.key)}
              />
            )}
          </div>
        ))}
      </div>
    </>
  );
}

export function OpenDialog({ call, shownKey, onOpen, onClose }: OpenDialogProps) {
  const { value, problem } = useAnswer(() => call("editor/list", {}));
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
      ({ file }) => void (isOpen.current && onOpen(begun(draftOf(file)))),
      (error: unknown) => setRefusal(messageOf(error)),
    );

  function onFile({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const [chosen] = input.files ?? [];
    if (chosen) void open(readFromDisk(call, chosen));
    // So that the same file can be chosen again once it is mended.
    input.value = "";
  }

  return (
    <Dialog title="Open a puzzle" onClose={onClose}>
      <label class="text-field">
        From a JSON or YAML file
        <input type="file" onChange={onFile} />
      </label>
      {refusal && <p role="alert">{refusal}</p>}
      <KeptDrawings shownKey={shownKey} onOpen={onOpen} />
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
