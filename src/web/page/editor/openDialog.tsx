import { useState } from "preact/hooks";
import { fileTooLarge } from "../../../game/file/error.js";
import { MAX_FILE_BYTES } from "../../../game/file/limits.js";
import type { PuzzleFile } from "../../../game/puzzleFile.js";
import { type Call, messageOf, PageError } from "../call.js";
import { Dialog } from "../parts/dialog.js";
import { useAnswer } from "../parts/hooks.js";
import { Button } from "../parts/icons.js";

interface OpenDialogProps {
  readonly call: Call;
  onOpen(file: PuzzleFile): void;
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

export function OpenDialog({ call, onOpen, onClose }: OpenDialogProps) {
  const { value, problem } = useAnswer(() => call("editor/list", {}));
  const [refusal, setRefusal] = useState<string>();
  const open = (answer: Promise<{ file: PuzzleFile }>): Promise<void> =>
    answer.then(
      ({ file }) => onOpen(file),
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
