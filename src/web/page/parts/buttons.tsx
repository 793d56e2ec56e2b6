import { useRef } from "preact/hooks";
import { Icon, type IconName } from "./icon.js";
import { useTapGuard } from "./tapGuard.js";

interface IconButtonProps {
  readonly icon: IconName;
  readonly label: string;
  readonly pressed?: boolean;
  onClick(): void;
}

export function IconButton({ icon, label, pressed, onClick }: IconButtonProps) {
  return (
    <button
      type="button"
      class="icon-button"
      aria-label={label}
      title={label}
      aria-pressed={pressed}
      onClick={onClick}
    >
      <Icon name={icon} />
    </button>
  );
}

interface ButtonProps {
  readonly icon?: IconName;
  readonly tone?: "primary" | "danger" | undefined;
  /** Sets `aria-disabled`, since a natively disabled button would lose the keyboard's focus. */
  readonly disabled?: boolean;
  /** For actions that cannot be undone: the button ignores presses for a moment after its label changes. */
  readonly irreversible?: boolean;
  /** A small addition to the label. */
  readonly note?: string | undefined;
  readonly children: string;
  onClick(): void;
}

export function Button({ icon, tone, disabled, irreversible, note, children, onClick }: ButtonProps) {
  const button = useRef<HTMLButtonElement>(null);
  useTapGuard(irreversible ? button : undefined, children);
  return (
    <button
      type="button"
      ref={button}
      class={`button ${tone ?? ""}`}
      aria-disabled={disabled}
      onClick={() => disabled || onClick()}
    >
      {icon && <Icon name={icon} />}
      {note ? `${children} ${note}` : children}
    </button>
  );
}
