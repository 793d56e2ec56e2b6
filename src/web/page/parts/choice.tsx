import type { Paged } from "../../api.js";
import { say } from "../say.js";
import type { Answer } from "./hooks.js";
import { Button } from "./icons.js";

interface SwitchProps<Option> {
  readonly label: string;
  readonly options: readonly (readonly [Option, string])[];
  readonly chosen: Option;
  onChoose(option: Option): void;
}

export function Switch<Option>({ label, options, chosen, onChoose }: SwitchProps<Option>) {
  return (
    <fieldset class="switch" aria-label={label}>
      {options.map(([option, name]) => (
        <button type="button" key={name} aria-pressed={option === chosen} onClick={() => onChoose(option)}>
          {name}
        </button>
      ))}
    </fieldset>
  );
}

export function Pager({
  paged: { page, pages },
  onTurn,
}: {
  paged: Paged<unknown>;
  onTurn(page: number): void;
}) {
  if (pages === 1) return null;
  return (
    <div class="controls pager">
      <Button off={page === 0} onClick={() => onTurn(page - 1)}>
        {say("page-previous")}
      </Button>
      <span class="muted">{say("page-place-of", { place: page + 1, count: pages })}</span>
      <Button off={page === pages - 1} onClick={() => onTurn(page + 1)}>
        {say("game-next")}
      </Button>
    </div>
  );
}

/** In place of an answer that has not come. */
export function Awaited({ answer }: { answer: Answer<unknown> }) {
  return <p role="status">{answer.problem ?? say("page-loading")}</p>;
}
