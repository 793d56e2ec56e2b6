import type { ComponentChildren } from "preact";
import { useId, useState } from "preact/hooks";
import { IconButton } from "../parts/icons.js";

export interface Option<Value> {
  readonly value: Value;
  /** What a screen reader says, and what is shown unless there is a `face`. */
  readonly label: string;
  readonly face?: ComponentChildren;
}

interface ChoiceProps<Value> {
  readonly legend: string;
  readonly options: readonly Option<Value>[];
  readonly value: Value;
  /** A class for its looks. */
  readonly kind?: "segments" | "swatches" | "layer-list";
  readonly quiet?: boolean;
  onChoose(value: Value): void;
}

/** Radio buttons, so the group is one stop for the keyboard, within which the arrows choose. */
export function Choice<Value>({
  legend,
  options,
  value,
  kind = "segments",
  quiet,
  onChoose,
}: ChoiceProps<Value>) {
  const name = useId();
  return (
    <fieldset>
      <legend class={quiet ? "unseen" : undefined}>{legend}</legend>
      <div class={kind}>
        {options.map((option) => (
          <label
            key={option.value}
            class={option.value === value ? "option chosen" : "option"}
            title={option.face ? option.label : undefined}
          >
            <input
              type="radio"
              name={name}
              aria-label={option.label}
              checked={option.value === value}
              onChange={() => onChoose(option.value)}
            />
            {option.face ?? option.label}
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
  onChange(value: number): void;
}

/** A whole number from 1. What is typed on the way to one changes nothing, and is dropped with the focus. */
export function Count({ label, value, most, onChange }: CountProps) {
  const id = useId();
  const [typed, setTyped] = useState<{ text: string; over: number }>();
  const text = typed?.over === value ? typed.text : String(value);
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
          setTyped({ text: currentTarget.value, over: isCount(number) ? number : value });
          if (isCount(number)) onChange(number);
        }}
        onBlur={() => setTyped(undefined)}
      />
      <IconButton icon="plus" label={`${label}: one more`} onClick={() => step(1)} />
      {isWrong && <p role="alert">Give a whole number from 1 to {most.toLocaleString("en")}.</p>}
    </div>
  );
}
