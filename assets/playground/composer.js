import { OptionType, optionValue, parseLine } from "./commandLine.js";
import { byId, element } from "./dom.js";
import { suggest } from "./suggestions.js";

const MAX_FILE_BYTES = 10 * 1024 * 1024;
const form = byId("composer");
const input = byId("line");
const fileInput = byId("file");

const fileOption = (command) => command?.options.find(({ type }) => type === OptionType.attachment);

function base64Of(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(",")[1] ?? "");
    reader.onerror = () => reject(new Error(`${file.name} could not be read.`));
    reader.readAsDataURL(file);
  });
}

/** The line in which commands are typed, and the picker above it. */
export class Composer {
  #items = [];
  #active = -1;
  /** Counts the changes of the line, so that late suggestions for an earlier one are dropped. */
  #edition = 0;
  /** The value behind each suggestion or file that was taken, by "option:label". */
  #picked = new Map();
  #lastLine = "";

  /** `chat` has the current `view`, `ask` and `act` for the server, and `notify` for the user. */
  constructor(chat) {
    this.chat = chat;
    input.oninput = () => {
      chat.notify("");
      this.#suggest();
    };
    input.onfocus = () => this.#suggest();
    input.onblur = () => this.#show();
    input.onkeydown = (event) => this.#onKey(event);
    form.onsubmit = (event) => {
      event.preventDefault();
      this.#submit().catch((error) => chat.notify(error.message));
    };
    // A tap on the picker must not take the focus, or the picker would close under it.
    byId("picker").onmousedown = (event) => event.preventDefault();
    byId("attach").onclick = () => fileInput.click();
    fileInput.onchange = () => this.#attach(fileInput.files[0]);
    document.ondragover = (event) => event.preventDefault();
    document.ondrop = (event) => {
      event.preventDefault();
      this.#attach(event.dataTransfer.files[0]);
    };
    document.onkeydown = ({ key, target }) => {
      if (key === "/" && target !== input) input.focus();
    };
  }

  #setLine(line) {
    input.value = line;
    if (document.activeElement === input) this.#suggest();
    else input.focus();
  }

  async #suggest() {
    const edition = ++this.#edition;
    this.#highlight(-1);
    if (!this.chat.view) return;
    const suggestions = await suggest(input.value, this.chat.view, this.#picked, this.chat.ask);
    if (edition === this.#edition) this.#show(suggestions);
  }

  /** Without suggestions, closes the picker. */
  #show(suggestions) {
    this.#edition++;
    this.#items = suggestions?.items ?? [];
    const rows = this.#items.map((item, index) => {
      const properties = { id: `suggestion-${index}`, role: "option", onclick: () => this.#take(item) };
      return element("div", properties, item.label, item.detail && element("small", {}, item.detail));
    });
    byId("suggestions").replaceChildren(...rows);
    byId("picker-title").textContent = suggestions?.title ?? "";
    byId("picker").hidden = !suggestions;
    input.ariaExpanded = String(rows.length > 0);
    this.#highlight(-1);
  }

  #highlight(index) {
    this.#active = index;
    const rows = [...byId("suggestions").children];
    for (const row of rows) row.ariaSelected = String(row === rows[index]);
    rows[index]?.scrollIntoView({ block: "nearest" });
    input.setAttribute("aria-activedescendant", rows[index]?.id ?? "");
  }

  #take({ line, pick, choosesFile }) {
    if (pick) this.#picked.set(...pick);
    if (choosesFile) fileInput.click();
    else this.#setLine(line);
  }

  #onKey(event) {
    const count = this.#items.length;
    const { key, shiftKey, isComposing } = event;
    if (isComposing) return;
    if (key === "Escape") this.#show();
    else if (key === "ArrowUp" && !input.value) this.#setLine(this.#lastLine);
    else if (count === 0) return;
    else if (key === "ArrowDown") this.#highlight((this.#active + 1) % count);
    else if (key === "ArrowUp") this.#highlight((Math.max(this.#active, 0) + count - 1) % count);
    else if (key === "Tab" && !shiftKey) this.#take(this.#items[Math.max(this.#active, 0)]);
    else if (key === "Enter" && this.#active >= 0) this.#take(this.#items[this.#active]);
    else return;
    event.preventDefault();
  }

  /** Puts the file into the command being typed, or else begins the command that takes one. */
  #attach(file) {
    fileInput.value = "";
    if (!file) return;
    const { commands } = this.chat.view;
    const typed = parseLine(input.value, commands);
    const command = fileOption(typed?.command) ? typed.command : commands.find(fileOption);
    if (!command) return this.chat.notify("None of your commands here takes a file. Be Admin, in a channel.");
    if (file.size > MAX_FILE_BYTES)
      return this.chat.notify(`${file.name} is over Discord's limit of 10 MiB.`);

    const option = fileOption(command);
    const others = command === typed?.command ? typed.entries.filter((entry) => entry.option !== option) : [];
    const label = file.name.replaceAll(":", "_").trim();
    const words = [{ option, text: label }, ...others].map((entry) => `${entry.option.name}:${entry.text}`);
    this.#picked.set(`${option.name}:${label}`, file);
    this.chat.notify("");
    this.#setLine(`/${command.name} ${words.join(" ")} `);
  }

  async #submit() {
    const line = input.value;
    const { view } = this.chat;
    if (!line.trim()) return this.#setLine("/");
    if (!line.trimStart().startsWith("/")) throw new Error("Only commands work here. Type / to see them.");
    const parsed = parseLine(line, view.commands);
    if (!parsed) {
      const [closest] = (await suggest(line, view)).items;
      if (closest) return this.#take(closest);
      const hint = view.user.admin && view.place !== "dm" ? "" : " Some are only for Admin, in a channel.";
      throw new Error(`There is no such command here.${hint}`);
    }
    const { command, entries, unused, stray } = parsed;
    if (stray) throw new Error(`/${command.name} has no option for "${stray}".`);
    const missing = unused.find(({ required }) => required);
    if (missing) return this.#setLine(`${line.trimEnd()} ${missing.name}:`);

    const values = {};
    for (const entry of entries.filter(({ text }) => text)) {
      const value = optionValue(entry, view, this.#picked);
      values[entry.option.name] =
        value instanceof File ? { name: value.name, base64: await base64Of(value) } : value;
    }
    this.#lastLine = line;
    input.value = "";
    this.#show();
    const succeeded = await this.chat.act({ type: "command", name: command.name, values });
    if (!succeeded && !input.value) input.value = line;
  }
}
