import { MAX_TITLE_LENGTH, PLAY_LIMITS } from "../../../puzzle-file/limits.js";
import { GOAL_NAMES } from "../../../rules/goals.js";
import { DEEPEST_SIGHT, type Goal, LARGEST_HAND } from "../../../rules/puzzle.js";
import type { PuzzleDraft } from "./draft.js";
import { CountField, RadioGroup, type RadioOption } from "./fields.js";
import type { EditDraft } from "./useDraft.js";

export const TITLE_FIELD = "puzzle-title";

function numbers(from: number, to: number): RadioOption<number>[] {
  return Array.from({ length: to - from + 1 }, (_, step) => ({
    value: from + step,
    label: `${from + step}`,
  }));
}

const GOAL_LABELS: Record<Goal, string> = {
  empty: "Leave the board empty",
  fitting: "Place every stack",
};
const GOALS = GOAL_NAMES.map((value) => ({ value, label: GOAL_LABELS[value] }));
const SIGHTS: RadioOption<number | undefined>[] = [
  { value: undefined, label: "Off" },
  ...numbers(0, DEEPEST_SIGHT),
];

export function RulesPanel({ draft, edit }: { draft: PuzzleDraft; edit: EditDraft }) {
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
      <RadioGroup legend="Goal" options={GOALS} value={draft.goal} onChoose={(goal) => edit({ goal })} />
      <CountField
        label="Threshold"
        value={draft.threshold}
        most={PLAY_LIMITS.threshold}
        onChange={(threshold) => edit({ threshold }, "threshold")}
      />
      <RadioGroup
        legend="Hand: stacks to choose from"
        options={numbers(1, LARGEST_HAND)}
        value={draft.hand}
        onChoose={(hand) => edit({ hand })}
      />
      <RadioGroup
        legend="Sight: stacks to plan ahead"
        options={SIGHTS}
        value={draft.sight}
        onChoose={(sight) => edit({ sight })}
      />
      <p class="muted">A loss that lies further ahead than the sight is bad luck, and costs nothing.</p>
    </section>
  );
}
