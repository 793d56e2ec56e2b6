import { ApplicationCommandOptionType as OptionType } from "discord.js";
import { z } from "zod";
import { parseBody } from "./apiError.js";
import { allDifferent, choice, text } from "./messageRules.js";
import { snowflake } from "./snowflake.js";
import { BOT } from "./world.js";

const name = z
  .string()
  .regex(/^[-_'\p{L}\p{N}\p{sc=Deva}\p{sc=Thai}]{1,32}$/u, "The name is invalid.")
  .refine((value) => value === value.toLowerCase(), "A name must be in lower case.");
const described = { name, description: text(1, 100) };

const valueOption = z
  .object({
    ...described,
    type: z.int().min(OptionType.String).max(OptionType.Attachment),
    required: z.boolean().optional(),
    autocomplete: z.boolean().optional(),
    choices: z.array(choice).max(25).optional(),
    channel_types: z.array(z.int()).optional(),
    min_value: z.number().optional(),
    max_value: z.number().optional(),
    min_length: z.int().min(0).max(6000).optional(),
    max_length: z.int().min(1).max(6000).optional(),
  })
  .refine(({ autocomplete, choices }) => !(autocomplete && choices?.length), "Autocomplete excludes choices.")
  .refine(
    ({ type, choices = [] }) =>
      choices.every(({ value }) => (typeof value === "string") === (type === OptionType.String)),
    "A choice is not of its option's type.",
  );

export type ValueOption = z.infer<typeof valueOption>;
type Option = ValueOption & { options?: Option[] };

const isBranch = ({ type }: Option): boolean => type <= OptionType.SubcommandGroup;

/** A subcommand holds values, and a group holds subcommands. */
function optionsWithin(parent?: OptionType): z.ZodType<Option[] | undefined> {
  const branch = (type: OptionType): z.ZodType<Option> =>
    z.object({ ...described, type: z.literal(type), options: optionsWithin(type) });
  const branches: Record<number, z.ZodType<Option> | undefined> = {
    [OptionType.Subcommand]: parent === OptionType.Subcommand ? undefined : branch(OptionType.Subcommand),
    [OptionType.SubcommandGroup]: parent ? undefined : branch(OptionType.SubcommandGroup),
  };
  // Chosen by type, not by a union, so that an error names the field at fault.
  const option = z.looseObject({ type: z.int() }).transform((given, context) => {
    const result = (branches[given.type] ?? valueOption).safeParse(given);
    for (const issue of result.error?.issues ?? []) context.addIssue({ ...issue });
    return result.data ?? z.NEVER;
  });
  return z
    .array(option)
    .max(25)
    .refine((all) => allDifferent(all.map((one) => one.name)), "Option names must be unique.")
    .refine(
      (all) => all.every(isBranch) || (parent !== OptionType.SubcommandGroup && !all.some(isBranch)),
      "Subcommands and other options exclude each other.",
    )
    .refine(
      (all) => all.every((one, index) => !one.required || index === 0 || all[index - 1]?.required),
      "Required options must be placed before non-required options.",
    )
    .optional();
}

function characters({ name, description, options = [], choices = [] }: Omit<Option, "type">): number {
  const own = name + description + choices.map((one) => one.name + one.value).join("");
  return options.reduce((sum, option) => sum + characters(option), own.length);
}

const definition = z
  .object({
    ...described,
    type: z.literal(1, "The stand-in supports slash commands only.").default(1),
    options: optionsWithin(),
    default_member_permissions: z
      .union([z.string().regex(/^\d+$/), z.int().transform(String)])
      .nullable()
      .default(null),
    dm_permission: z.boolean().default(true),
    contexts: z.array(z.int().min(0).max(2)).min(1).nullable().default(null),
    integration_types: z.array(z.int().min(0).max(1)).min(1).default([0]),
    nsfw: z.boolean().default(false),
  })
  .refine((command) => characters(command) <= 8000, "Command exceeds maximum size (8000)");

const definitions = z
  .array(definition)
  .max(100)
  .refine((all) => allDifferent(all.map((one) => one.name)), "Application command names must be unique");

export type Command = z.infer<typeof definition> & { id: string; application_id: string; version: string };

/** Discord leaves out false flags and empty lists, which a bot that compares definitions must allow for. */
function withoutDefaults<T extends object>(given: T & { options?: Option[] }): T {
  const entries = Object.entries({ ...given, options: given.options?.map(withoutDefaults) });
  const isDefault = ([key, value]: [string, unknown]): boolean =>
    Array.isArray(value)
      ? value.length === 0
      : !value && ["required", "autocomplete", "options"].includes(key);
  return Object.fromEntries(entries.filter((entry) => !isDefault(entry))) as T;
}

/** The bulk overwrite: a command that keeps its name keeps its id. */
export function overwriteCommands(present: readonly Command[], body: unknown): Command[] {
  return parseBody(definitions, body).map((command) => ({
    id: present.find(({ name }) => name === command.name)?.id ?? snowflake(),
    application_id: BOT.id,
    version: snowflake(),
    ...withoutDefaults(command),
  }));
}

/** What a user can run: a command without subcommands, or one subcommand. */
export interface Runnable {
  /** As typed after the slash: "puzzle upload". */
  readonly name: string;
  readonly description: string;
  readonly options: readonly ValueOption[];
  readonly command: Command;
}

export function runnables(commands: readonly Command[]): Runnable[] {
  const leaves = (
    command: Command,
    name: string,
    { description, options = [] }: Omit<Option, "type">,
  ): Runnable[] =>
    options.some(isBranch)
      ? options.flatMap((option) => leaves(command, `${name} ${option.name}`, option))
      : [{ name, description, options, command }];
  return commands.flatMap((command) => leaves(command, command.name, command));
}
