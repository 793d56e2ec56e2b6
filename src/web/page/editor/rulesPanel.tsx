import { MAX_TITLE_LENGTH, PLAY_LIMITS } from "../../../puzzle-file/limits.js";
import { DEEPEST_SIGHT, LARGEST_HAND } from "../../../rules/puzzle.js";
import type { Draft } from "./draft.js";
import { Choice, Count, type Option } from "./fields.js";
import type { Edit } from "./useDraft.js";

export const TITLE_FIELD = "puzzle-title";

function numbers(from: number, to: number): Option<number>[] {
  return Array.from({ length: to - from + 1 }, (_, step) => ({
    value: from + step,
    label: `${from + step}`,
  }));
}

const GOALS = [
  { value: "empty", label: "Leave the board empty" },
  { value: "fitting", label: "Place every stack" },
] as const;
const SIGHTS: Option<number | undefined>[] = [
  { value: undefined, label: "Off" },
  ...numbers(0, DEEPEST_SIGHT),
];

export function RulesPanel({ draft, edit }: { draft: Draft; edit: Edit }) {
  return (
    <section class="card" aria-labelledby="rules-heading">
      <h2 id="rules-heading">Rules</h2>
      <label class="text-field">
        Title
        <input
          id={TITLE_FIELD}
          type="text"
          maxLength={MAX_TITLE_LENGTH}
          autocomplete="off"
          value={draft.title}
          onInput={({ currentTarget }) => edit({ title: currentTarget.value }, "title")}
        />
      </label>
      <Choice legend="Goal" options={GOALS} value={draft.goal} onChoose={(goal) => edit({ goal })} />
      <Count
        label="Threshold"
        value={draft.threshold}
        most={PLAY_LIMITS.threshold}
        onChange={(threshold) => edit({ threshold }, "threshold")}
      />
      <Choice
        legend="Hand: stacks to choose from"
        options={numbers(1, LARGEST_HAND)}
        value={draft.hand}
        onChoose={(hand) => edit({ hand })}
      />
      <Choice
        legend="Sight: stacks to plan ahead"
        options={SIGHTS}
        value={draft.sight}
        onChoose={(sight) => edit({ sight })}
      />
      <p class="muted">A loss that lies further ahead than the sight is bad luck, and costs nothing.</p>
    </section>
  );
}
