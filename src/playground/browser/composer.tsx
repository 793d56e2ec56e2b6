import { Component, createRef, type VNode } from "preact";
import type { ChatProps } from "./chatState.js";
import { lineWithFile, type PickedValues, parseLine, valuesOf } from "./commandLine.js";
import { type PickerItem, type PickerList, suggest } from "./suggestions.js";

interface State {
  readonly suggestions?: PickerList;
  /** The suggestion that the keyboard is on, or -1. */
  readonly active: number;
}

/** The line in which commands are typed, and the picker above it. */
export class Composer extends Component<ChatProps, State> {
  override state: State = { active: -1 };
  private readonly line = createRef<HTMLInputElement>();
  private readonly chooser = createRef<HTMLInputElement>();
  private readonly picked: PickedValues = new Map();
  /** Counts the changes of the line, so that late suggestions for an earlier one are dropped. */
  private lineVersion = 0;
  private lastLine = "";

  private get input(): HTMLInputElement {
    return this.line.current as HTMLInputElement;
  }

  override componentDidMount(): void {
    document.ondragover = (event) => event.preventDefault();
    document.ondrop = (event) => {
      event.preventDefault();
      this.attach(event.dataTransfer?.files[0]);
    };
    document.onkeydown = ({ key }) => {
      if (key === "/") this.input.focus();
    };
  }

  override componentDidUpdate(): void {
    document.getElementById(`suggestion-${this.state.active}`)?.scrollIntoView({ block: "nearest" });
  }

  render({ chat, view }: ChatProps, { suggestions, active }: State): VNode {
    const items = suggestions?.items ?? [];
    const onSubmit = (event: Event): void => {
      event.preventDefault();
      this.submit().catch((error: Error) => chat.notify(error.message));
    };
    const onInput = (): void => {
      chat.notify("");
      void this.suggest();
    };
    return (
      <form id="composer" autocomplete="off" onSubmit={onSubmit}>
        <div id="picker" hidden={!suggestions}>
          <div id="picker-title">{suggestions?.title}</div>
          {/* A tap must not take the focus, or the picker would close under it. */}
          <div
            id="suggestions"
            role="listbox"
            aria-labelledby="picker-title"
            onMouseDown={(event) => event.preventDefault()}
          >
            {items.map((item, index) => (
              // biome-ignore lint/a11y/useKeyWithClickEvents: the line has the keys
              <div
                id={`suggestion-${index}`}
                role="option"
                tabIndex={-1}
                aria-selected={index === active}
                onClick={() => this.take(item)}
              >
                {item.label}
                {item.detail && <small>{item.detail}</small>}
              </div>
            ))}
          </div>
        </div>
        <p id="notice" role="status" class={chat.notice.kind}>
          {chat.notice.text || null}
        </p>
        <div class="bar">
          <button
            id="attach"
            type="button"
            aria-label="Attach a file"
            onClick={() => this.chooser.current?.click()}
          >
            +
          </button>
          <input
            ref={this.chooser}
            type="file"
            hidden
            onChange={({ currentTarget }) => this.attach(currentTarget.files?.[0])}
          />
          <input
            ref={this.line}
            id="line"
            type="text"
            role="combobox"
            aria-label="Command"
            aria-controls="suggestions"
            aria-expanded={items.length > 0}
            aria-activedescendant={active < 0 ? undefined : `suggestion-${active}`}
            placeholder={view.bot.ready ? "Type / for commands" : "The bot is starting…"}
            autocapitalize="none"
            spellcheck={false}
            enterkeyhint="send"
            onInput={onInput}
            onFocus={() => this.suggest()}
            onBlur={() => this.show()}
            onKeyDown={(event) => this.onKey(event)}
          />
          <button id="send" type="submit" aria-label="Send">
            ➤
          </button>
        </div>
      </form>
    );
  }

  private setLine(line: string): void {
    this.input.value = line;
    if (document.activeElement === this.input) void this.suggest();
    else this.input.focus();
  }

  private async suggest(): Promise<void> {
    const lineVersion = ++this.lineVersion;
    this.setState({ active: -1 });
    const suggestions = await suggest(this.input.value, this.props.view, this.picked, this.props.chat.send);
    if (lineVersion === this.lineVersion) this.show(suggestions);
  }

  /** Without suggestions, closes the picker. */
  private show(suggestions?: PickerList): void {
    this.lineVersion++;
    this.setState({ suggestions, active: -1 });
  }

  private take({ line, pick }: PickerItem): void {
    if (pick) this.picked.set(...pick);
    if (line === undefined) this.chooser.current?.click();
    else this.setLine(line);
  }

  private onKey(event: KeyboardEvent): void {
    const { active, suggestions: { items = [] } = {} } = this.state;
    const { key, shiftKey, isComposing } = event;
    const current = items[Math.max(active, 0)];
    if (isComposing) return;
    if (key === "Escape") this.show();
    else if (key === "ArrowUp" && !this.input.value) this.setLine(this.lastLine);
    else if (!current) return;
    else if (key === "ArrowDown") this.setState({ active: (active + 1) % items.length });
    else if (key === "ArrowUp")
      this.setState({ active: (Math.max(active, 0) + items.length - 1) % items.length });
    else if ((key === "Tab" && !shiftKey) || (key === "Enter" && active >= 0)) this.take(current);
    else return;
    event.preventDefault();
  }

  private attach(file: File | undefined): void {
    const { chat, view } = this.props;
    if (this.chooser.current) this.chooser.current.value = "";
    try {
      if (file) this.setLine(lineWithFile(this.input.value, file, view.commands, this.picked));
      chat.notify("");
    } catch (error) {
      chat.notify((error as Error).message);
    }
  }

  private async submit(): Promise<void> {
    const line = this.input.value;
    const { chat, view } = this.props;
    if (!line.trim()) return this.setLine("/");
    if (!line.trimStart().startsWith("/")) throw new Error("Only commands work here. Type / to see them.");
    const parsed = parseLine(line, view.commands);
    if (!parsed) {
      const closest = (await suggest(line, view, this.picked, chat.send))?.items[0];
      if (closest) return this.take(closest);
      const hint = view.user.admin && view.place !== "dm" ? "" : " Some are only for Admin, in a channel.";
      throw new Error(`There is no such command here.${hint}`);
    }
    const { command, entries, unused, stray } = parsed;
    if (stray) throw new Error(`/${command.name} has no option for "${stray}".`);
    const missing = unused.find(({ required }) => required);
    if (missing) return this.setLine(`${line.trimEnd()} ${missing.name}:`);

    const values = await valuesOf(entries, view, this.picked);
    this.lastLine = line;
    this.input.value = "";
    this.show();
    const succeeded = await chat.act({ type: "command", name: command.name, values });
    if (!succeeded && !this.input.value) this.input.value = line;
  }
}
