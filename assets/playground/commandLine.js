export const OptionType = { integer: 4, boolean: 5, channel: 7, role: 8, attachment: 11 };

/**
 * Reads `/name option:value …`. A value runs to the next option's name, so it can hold spaces. Text before any name
 * goes to the first option that is not named: `/place c`. Gives nothing until a whole command's name is typed.
 */
export function parseLine(line, commands) {
  const typedName = (command) =>
    new RegExp(`^\\s*/${command.name.replaceAll(" ", "\\s+")}(?=\\s|$)`, "i").exec(line);
  const command = commands.find(typedName);
  if (!command) return undefined;

  const afterName = typedName(command)[0].length;
  const marks = [...line.matchAll(/(?<=\s)([^\s:]+):/g)].flatMap(({ 0: mark, 1: name, index }) => {
    const option = command.options.find((one) => one.name === name.toLowerCase());
    return option ? [{ option, at: index, start: index + mark.length }] : [];
  });
  const entries = marks.map(({ option, start }, index) => ({
    option,
    start,
    text: line.slice(start, marks[index + 1]?.at).trim(),
  }));
  const bare = line.slice(afterName, marks[0]?.at).trim();
  const unnamed = command.options.filter((option) => !marks.some((mark) => mark.option === option));
  if (bare && unnamed[0])
    entries.unshift({ option: unnamed.shift(), start: afterName + 1, text: bare, bare: true });
  else if (bare) return { command, entries, unused: unnamed, stray: bare };
  return { command, entries, unused: unnamed };
}

/** The values of an option that has a fixed set of them. */
export function fixedChoices(option, view) {
  const named = (sign, all) => all.map(({ id, name }) => ({ name: sign + name, value: id }));
  if (option.type === OptionType.channel) return named("#", view.channels);
  if (option.type === OptionType.role) return named("@", view.roles);
  if (option.type !== OptionType.boolean) return option.choices;
  return [
    { name: "True", value: true },
    { name: "False", value: false },
  ];
}

/** The value that `text` stands for. `picked` holds the suggestions that the user took. Throws if there is none. */
export function optionValue({ option, text }, view, picked) {
  const choices = fixedChoices(option, view);
  if (choices) {
    const plain = (name) => String(name).toLowerCase().replace(/^[#@]/, "");
    const choice = choices.find(({ name, value }) => [name, value].map(plain).includes(plain(text)));
    if (!choice)
      throw new Error(`"${option.name}" must be one of: ${choices.map(({ name }) => name).join(", ")}.`);
    return choice.value;
  }
  const taken = picked.get(`${option.name}:${text}`);
  if (taken !== undefined) return taken;
  if (option.type === OptionType.attachment)
    throw new Error(`Choose a file for "${option.name}" with the + button.`);
  if (option.type !== OptionType.integer) return text;
  if (!/^[-+]?\d+$/.test(text)) throw new Error(`"${option.name}" must be a whole number.`);
  return Number(text);
}
