import type { ComponentChildren } from "preact";
import { useId, useState } from "preact/hooks";
import { IconButton } from "../parts/buttons.js";

export interface RadioOption<Value> {
  readonly value: Value;
  /** Read by screen readers, and shown unless there is `content`. */
  readonly label: string;
  readonly content?: ComponentChildren;
}

interface RadioGroupProps<Value> {
  readonly legend: string;
  readonly options: readonly RadioOption<Value>[];
  readonly value: Value;
  /** The CSS class that lays out the options. */
  readonly kind?: "switch" | "swatches" | "layer-list";
  readonly hideLegend?: boolean;
  onChoose(value: Value): void;
}

/** Native radio buttons: Tab stops once at the group, and the arrow keys choose within it. */
export function RadioGroup<Value>({
  legend,
  options,
  value,
  kind = "switch",
  hideLegend,
  onChoose,
}: RadioGroupProps<Value>) {
  const name = useId();
  return (
    <fieldset>
      <legend class={hideLegend ? "unseen" : undefined}>{legend}</legend>
      <div class={kind}>
        {options.map((option) => (
          <label
            key={option.value}
            class={option.value === value ? "option chosen" : "option"}
            title={option.content ? option.label : undefined}
          >
            <input
              type="radio"
              name={name}
              aria-label={option.label}
              checked={option.value === value}
              onChange={() => onChoose(option.value)}
            />
            {option.content ?? option.label}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

interface CountProps {
  readonly label: string;
  readonly value: number;
  readonly most: number;
  /** Shown under the field, unless its text is invalid. */
  readonly note?: string | false;
  onChange(value: number): void;
}

/**
 * A whole number from 1 to `most`. Invalid text brings back the value from before the typing, since its first digits
 * may have been taken meanwhile. The text is discarded when the field loses the focus.
 */
export function CountField({ label, value, most, note, onChange }: CountProps) {
  const id = useId();
  const [typed, setTyped] = useState<{ text: string; forValue: number; before: number }>();
  const { text, before } = typed?.forValue === value ? typed : { text: String(value), before: value };
  const isCount = (number: number): boolean => Number.isInteger(number) && number >= 1 && number <= most;
  const step = (by: number): void => onChange(Math.max(1, Math.min(most, value + by)));
  const isWrong = text !== "" && text !== String(value) && !isCount(Number(text));
  return (
    <div class="count-field">
      <label for={id}>{label}</label>
      <IconButton icon="minus" label={`${label}: one less`} onClick={() => step(-1)} />
      <input
        id={id}
        type="number"
        inputMode="numeric"
        min={1}
        max={most}
        value={text}
        aria-invalid={isWrong}
        onInput={({ currentTarget }) => {
          const number = Number(currentTarget.value);
          const next = isCount(number) ? number : before;
          setTyped({ text: currentTarget.value, forValue: next, before });
          if (next !== value) onChange(next);
        }}
        onBlur={() => setTyped(undefined)}
      />
      <IconButton icon="plus" label={`${label}: one more`} onClick={() => step(1)} />
      {isWrong && <p role="alert">Give a whole number from 1 to {most.toLocaleString("en")}.</p>}
      {!isWrong && note && <p role="status">{note}</p>}
    </div>
  );
}
