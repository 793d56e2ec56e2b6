import type { VNode } from "preact";
import type { ComponentLabel, ShownButton, ShownMessage, ShownSelect } from "../server/view.js";
import type { ChatState } from "./chatState.js";

const BUTTON_STYLES: Record<number, string> = { 1: "primary", 3: "success", 4: "danger" };

interface ControlProps<Control> {
  readonly chat: ChatState;
  readonly messageId: string;
  readonly control: Control;
}

function caption({ emoji, label }: ComponentLabel): string {
  return [emoji?.name, label].filter(Boolean).join(" ");
}

function Button({ chat, messageId, control }: ControlProps<ShownButton>): VNode {
  const className = `button ${BUTTON_STYLES[control.style] ?? "secondary"}`;
  const press = () => chat.act({ type: "press", messageId, customId: control.custom_id ?? "" });
  return control.url ? (
    <a class={className} href={control.url} target="_blank" rel="noreferrer">
      {caption(control)} ↗
    </a>
  ) : (
    <button class={className} type="button" disabled={control.disabled ?? false} onClick={press}>
      {caption(control)}
    </button>
  );
}

/** It always shows the message's own choice, so the same option can be picked again. */
function Select({ chat, messageId, control }: ControlProps<ShownSelect>): VNode {
  const { custom_id: customId, placeholder, options, disabled } = control;
  const prompt = placeholder ?? "Make a selection";
  return (
    <select
      aria-label={prompt}
      disabled={disabled ?? false}
      value={options.find((option) => option.default)?.value ?? ""}
      onChange={({ currentTarget: { value } }) => chat.act({ type: "select", messageId, customId, value })}
    >
      <option value="" hidden>
        {prompt}
      </option>
      {options.map((option) => (
        <option key={option.value} value={option.value}>
          {[caption(option), option.description].filter(Boolean).join(" — ")}
        </option>
      ))}
    </select>
  );
}

export function Controls({ chat, message }: { chat: ChatState; message: ShownMessage }): VNode {
  const common = { chat, messageId: message.id };
  return (
    <>
      {message.components.map(({ components }) => (
        <div class="row">
          {components.map((control) =>
            "options" in control ? (
              <Select {...common} control={control} />
            ) : (
              <Button {...common} control={control} />
            ),
          )}
        </div>
      ))}
    </>
  );
}
