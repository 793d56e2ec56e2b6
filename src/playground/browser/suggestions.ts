import type {
  ChatView,
  CommandOption,
  CommandValues,
  OptionScalar,
  SendAction,
  ShownCommand,
} from "../server/view.js";
import {
  fixedChoices,
  OptionType,
  optionValue,
  type ParsedLine,
  type PickedValues,
  parseLine,
  type TypedOption,
} from "./commandLine.js";

export interface PickerItem {
  readonly label: string;
  readonly detail?: string;
  /** The command line after this item is picked. If it is missing, picking the item opens the file chooser. */
  readonly line?: string;
  readonly pick?: [key: string, value: OptionScalar];
}

export interface PickerList {
  readonly title: string;
  readonly items: readonly PickerItem[];
}

const includes = (text: string, part: string): boolean => text.toLowerCase().includes(part.toLowerCase());

function commandSuggestions(line: string, commands: readonly ShownCommand[]): PickerList {
  const typed = line.trim().slice(1).toLowerCase();
  const items = commands
    .filter(({ name }) => name.includes(typed))
    .sort((a, b) => Number(b.name.startsWith(typed)) - Number(a.name.startsWith(typed)))
    .map(({ name, description, options: [first] }) => ({
      label: `/${name}`,
      detail: description,
      line: first?.required ? `/${name} ${first.name}:` : `/${name} `,
    }));
  return { title: items.length > 0 ? "Commands" : "No such command", items };
}

function optionSuggestions(before: string, options: readonly CommandOption[]): PickerItem[] {
  return options.map(({ name, description, required }) => ({
    label: `${name}:`,
    detail: required ? description : `${description} (optional)`,
    line: `${before}${name}:`,
  }));
}

/** The other options' values go with an autocomplete request, as far as they can be read yet. */
function valuesSoFar(entries: readonly TypedOption[], view: ChatView, picked: PickedValues): CommandValues {
  const pairs = entries.flatMap((entry) => {
    try {
      return entry.text && entry.option.type !== OptionType.attachment
        ? [[entry.option.name, optionValue(entry, view, picked)]]
        : [];
    } catch {
      return [];
    }
  });
  return Object.fromEntries(pairs);
}

async function valueSuggestions(
  line: string,
  { command, entries }: ParsedLine,
  view: ChatView,
  picked: PickedValues,
  send: SendAction,
): Promise<PickerItem[]> {
  const { option, text, start } = entries.at(-1) as TypedOption;
  if (option.type === OptionType.attachment) return [{ label: "Choose a file…" }];
  let choices = fixedChoices(option, view)?.filter(({ name }) => includes(name, text)) ?? [];
  if (option.autocomplete) {
    const values = valuesSoFar(entries.slice(0, -1), view, picked);
    choices = await send({
      type: "autocomplete",
      name: command.name,
      focused: option.name,
      typed: text,
      values,
    });
  }
  return choices.map(({ name, value }) => ({
    label: name,
    line: `${line.slice(0, start)}${name} `,
    pick: [`${option.name}:${name.trim()}`, value],
  }));
}

/** What the picker offers for a line. */
export async function suggest(
  line: string,
  view: ChatView,
  picked: PickedValues,
  send: SendAction,
): Promise<PickerList | undefined> {
  if (!line.trimStart().startsWith("/")) return undefined;
  const parsed = parseLine(line, view.commands);
  const spaced = line.endsWith(" ");
  if (!parsed || (parsed.entries.length === 0 && !spaced)) return commandSuggestions(line, view.commands);

  const { command, entries, unused } = parsed;
  const last = entries.at(-1);
  if (!last || (last.text && spaced)) {
    return { title: `/${command.name} · Enter to send`, items: optionSuggestions(line, unused) };
  }
  // The last word may be a value, or the beginning of another option's name.
  const word = /\S*$/.exec(line)?.[0] ?? "";
  const nameable = last.bare ? [last.option, ...unused] : unused;
  const begun = word ? nameable.filter(({ name }) => name.startsWith(word.toLowerCase())) : [];
  const values = await valueSuggestions(line, parsed, view, picked, send).catch(() => []);
  const names = optionSuggestions(line.slice(0, line.length - word.length), begun);
  return { title: `${last.option.name} · ${last.option.description}`, items: [...values, ...names] };
}
