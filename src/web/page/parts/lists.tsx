import type { Paged } from "../../api.js";
import { say } from "../say.js";
import { Button } from "./buttons.js";
import type { Loadable } from "./hooks.js";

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
      <Button disabled={page === 0} onClick={() => onTurn(page - 1)}>
        {say("page-previous")}
      </Button>
      <span class="muted">{say("page-place-of", { place: page + 1, count: pages })}</span>
      <Button disabled={page === pages - 1} onClick={() => onTurn(page + 1)}>
        {say("game-next")}
      </Button>
    </div>
  );
}

/** Shown in place of data that is still loading, or has failed to load. */
export function LoadingText({ result }: { result: Loadable<unknown> }) {
  return <p role="status">{result.problem ?? say("page-loading")}</p>;
}
