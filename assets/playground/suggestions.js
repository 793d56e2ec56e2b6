import { fixedChoices, OptionType, optionValue, parseLine } from "./commandLine.js";

const includes = (text, part) => text.toLowerCase().includes(part.toLowerCase());

function commandSuggestions(line, commands) {
  const typed = line.trim().slice(1).toLowerCase();
  const items = commands
    .filter(({ name }) => name.includes(typed))
    .sort((a, b) => b.name.startsWith(typed) - a.name.startsWith(typed))
    .map(({ name, description, options: [first] }) => ({
      label: `/${name}`,
      detail: description,
      line: first?.required ? `/${name} ${first.name}:` : `/${name} `,
    }));
  return { title: items.length > 0 ? "Commands" : "No such command", items };
}

function optionSuggestions(before, options) {
  return options.map(({ name, description, required }) => ({
    label: `${name}:`,
    detail: required ? description : `${description} (optional)`,
    line: `${before}${name}:`,
  }));
}

/** The other options' values go with an autocomplete request, as far as they can be read yet. */
function valuesSoFar(entries, view, picked) {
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

async function valueSuggestions(line, { command, entries }, view, picked, act) {
  const { option, text, start } = entries.at(-1);
  if (option.type === OptionType.attachment) return [{ label: "Choose a file…", choosesFile: true }];
  let choices = fixedChoices(option, view)?.filter(({ name }) => includes(name, text)) ?? [];
  if (option.autocomplete) {
    const values = valuesSoFar(entries.slice(0, -1), view, picked);
    choices = await act({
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

/** What the picker offers for a line: `{ title, items }`, where an item's `line` is the line once it is taken. */
export async function suggest(line, view, picked, act) {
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
  const [word] = /\S*$/.exec(line);
  const nameable = last.bare ? [last.option, ...unused] : unused;
  const begun = word ? nameable.filter(({ name }) => name.startsWith(word.toLowerCase())) : [];
  const values = await valueSuggestions(line, parsed, view, picked, act).catch(() => []);
  const names = optionSuggestions(line.slice(0, line.length - word.length), begun);
  return { title: `${last.option.name} · ${last.option.description}`, items: [...values, ...names] };
}
