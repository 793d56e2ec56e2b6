import { MAX_ATTACHMENT_BYTES } from "../discord/limits.js";
import type {
  ChatView,
  CommandOption,
  CommandValues,
  IdAndName,
  OptionScalar,
  ShownChoice,
  ShownCommand,
} from "../server/view.js";

export const OptionType = { integer: 4, boolean: 5, user: 6, channel: 7, role: 8, attachment: 11 };

/** An option's text, and where on the line it starts. A bare one was typed without the option's name. */
export interface TypedOption {
  readonly option: CommandOption;
  readonly start: number;
  readonly text: string;
  readonly bare?: true;
}

export interface ParsedLine {
  readonly command: ShownCommand;
  readonly entries: TypedOption[];
  readonly unused: CommandOption[];
  /** Text that no option takes. */
  readonly stray?: string;
}

/** The value of each suggestion or file that the user has picked, keyed by "option:label". */
export type PickedValues = Map<string, OptionScalar | File>;

/**
 * Reads `/name option:value …`. A value runs to the next option's name, so it can hold spaces. Text before any name
 * goes to the first option that is not named: `/place c`. Gives nothing until a whole command's name is typed.
 */
export function parseLine(line: string, commands: readonly ShownCommand[]): ParsedLine | undefined {
  const typedName = (command: ShownCommand): RegExpExecArray | null =>
    new RegExp(`^\\s*/${command.name.replaceAll(" ", "\\s+")}(?=\\s|$)`, "i").exec(line);
  const command = commands.find(typedName);
  if (!command) return undefined;

  const afterName = typedName(command)?.[0].length ?? 0;
  const marks = [...line.matchAll(/\s([^\s:]+):/g)].flatMap(({ 0: mark, 1: name = "", index }) => {
    const option = command.options.find((one) => one.name === name.toLowerCase());
    return option ? [{ option, at: index + 1, start: index + mark.length }] : [];
  });
  const entries: TypedOption[] = marks.map(({ option, start }, index) => ({
    option,
    start,
    text: line.slice(start, marks[index + 1]?.at).trim(),
  }));
  const bare = line.slice(afterName, marks[0]?.at).trim();
  const unnamed = command.options.filter((option) => !marks.some((mark) => mark.option === option));
  if (!bare) return { command, entries, unused: unnamed };
  const [first, ...unused] = unnamed;
  if (!first) return { command, entries, unused, stray: bare };
  return {
    command,
    entries: [{ option: first, start: afterName + 1, text: bare, bare: true }, ...entries],
    unused,
  };
}

/** The values of an option that has a fixed set of them. */
export function fixedChoices(option: CommandOption, view: ChatView): readonly ShownChoice[] | undefined {
  const named = (sign: string, all: readonly IdAndName[]): ShownChoice[] =>
    all.map(({ id, name }) => ({ name: sign + name, value: id }));
  if (option.type === OptionType.channel) return named("#", view.channels);
  if (option.type === OptionType.user) return named("@", view.users);
  if (option.type === OptionType.role) return named("@", view.roles);
  if (option.type !== OptionType.boolean) return option.choices;
  return [
    { name: "True", value: true },
    { name: "False", value: false },
  ];
}

/** The value that `text` stands for. Throws if there is none. */
export function optionValue(
  { option, text }: TypedOption,
  view: ChatView,
  picked: PickedValues,
): OptionScalar | File {
  const choices = fixedChoices(option, view);
  if (choices) {
    const plain = (name: OptionScalar): string => String(name).toLowerCase().replace(/^[#@]/, "");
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

function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",")[1] ?? "");
    reader.onerror = () => reject(new Error(`${file.name} could not be read.`));
    reader.readAsDataURL(file);
  });
}

export async function valuesOf(
  entries: readonly TypedOption[],
  view: ChatView,
  picked: PickedValues,
): Promise<CommandValues> {
  const values: CommandValues = {};
  for (const entry of entries.filter(({ text }) => text)) {
    const value = optionValue(entry, view, picked);
    values[entry.option.name] =
      value instanceof File ? { name: value.name, base64: await base64Of(value) } : value;
  }
  return values;
}

/** Puts the file into the command being typed, or else begins the command that takes one. Throws if it cannot. */
export function lineWithFile(
  line: string,
  file: File,
  commands: readonly ShownCommand[],
  picked: PickedValues,
): string {
  const fileOption = (command?: ShownCommand): CommandOption | undefined =>
    command?.options.find(({ type }) => type === OptionType.attachment);
  const typed = parseLine(line, commands);
  const command = [typed?.command, ...commands].find(fileOption);
  const option = fileOption(command);
  if (!command || !option)
    throw new Error("None of your commands here takes a file. Be Admin, in a channel.");
  if (file.size > MAX_ATTACHMENT_BYTES) throw new Error(`${file.name} is over Discord's limit of 10 MiB.`);

  const others = command === typed?.command ? typed.entries.filter((entry) => entry.option !== option) : [];
  const label = file.name.replaceAll(":", "_").trim();
  const words = [{ option, text: label }, ...others].map((entry) => `${entry.option.name}:${entry.text}`);
  picked.set(`${option.name}:${label}`, file);
  return `/${command.name} ${words.join(" ")} `;
}
