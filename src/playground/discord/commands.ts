import {
  ApplicationCommandType as CommandType,
  EntryPointCommandHandlerType as Handler,
  Locale,
  ApplicationCommandOptionType as OptionType,
} from "discord.js";
import { z } from "zod";
import { allDifferent, choice, text } from "./messageRules.js";
import { invalidField, parseBody, restError } from "./restError.js";
import { snowflake } from "./snowflake.js";
import { BOT } from "./world.js";

const name = z
  .string()
  .regex(/^[-_'\p{L}\p{N}\p{sc=Deva}\p{sc=Thai}]{1,32}$/u, "The name is invalid.")
  .refine((value) => value === value.toLowerCase(), "A name must be in lower case.");
/** Translations obey the rules of their default. */
const translations = (rule: z.ZodType<string>) => z.partialRecord(z.enum(Locale), rule).nullish();
const described = {
  name,
  name_localizations: translations(name),
  description: text(1, 100),
  description_localizations: translations(text(1, 100)),
};

const valueOption = z
  .object({
    ...described,
    type: z.int().min(OptionType.String).max(OptionType.Attachment),
    required: z.boolean().optional(),
    autocomplete: z.boolean().optional(),
    choices: z
      .array(choice.extend({ name_localizations: translations(text(1, 100)) }))
      .max(25)
      .optional(),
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
    .refine(
      (all) => allDifferent(all.flatMap((one) => [...new Set(versions(one.name, one.name_localizations))])),
      "Option names must be unique.",
    )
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

type Translations = Partial<Record<Locale, string>> | null | undefined;

function versions(text: string, translated: Translations): string[] {
  return [text, ...Object.values(translated ?? {})];
}

/** Counts characters towards the limit of 8,000. For each field, the longest translation counts. */
function characters({ options = [], choices = [], ...own }: Omit<Option, "type">): number {
  const longest = (text: string, translated: Translations): number =>
    Math.max(...versions(text, translated).map(({ length }) => length));
  return [
    longest(own.name, own.name_localizations),
    longest(own.description, own.description_localizations),
    ...choices.map((one) => longest(one.name, one.name_localizations) + String(one.value).length),
    ...options.map(characters),
  ].reduce((sum, count) => sum + count);
}

/** Passes each name and description through `change`, in a command, option or choice and in all that it contains. */
function retranslated<T extends object>(
  part: T,
  change: (field: string, text: string, translated: Translations) => object,
): T {
  const { name_localizations, description_localizations, ...rest } = part as Partial<Option>;
  return {
    ...rest,
    ...(rest.name && change("name", rest.name, name_localizations)),
    ...(rest.description && change("description", rest.description, description_localizations)),
    ...(rest.options && { options: rest.options.map((one) => retranslated(one, change)) }),
    ...(rest.choices && { choices: rest.choices.map((one) => retranslated(one, change)) }),
  } as T;
}

/** Discord ignores a translation that equals its default. */
function withoutRepeats<T extends object>(command: T): T {
  return retranslated(command, (field, text, translated) => {
    const kept = Object.entries(translated ?? {}).filter(([, translation]) => translation !== text);
    return kept.length > 0 ? { [`${field}_localizations`]: Object.fromEntries(kept) } : {};
  });
}

/** As Discord lists a command unless it is asked `with_localizations`. */
export function withoutTranslations(command: RegisteredCommand): RegisteredCommand {
  return retranslated(command, () => ({}));
}

const NEXT_BEST: Partial<Record<string, Locale>> = {
  "en-US": Locale.EnglishGB,
  "en-GB": Locale.EnglishUS,
  "es-419": Locale.SpanishES,
};

/**
 * Translates descriptions and choices as a client does. Command and option names stay as they are in an interaction.
 */
export function shownIn(locale: string, command: RegisteredCommand): RegisteredCommand {
  const shown = (text: string, translated: Translations): string =>
    translated?.[locale as Locale] ?? translated?.[NEXT_BEST[locale] as Locale] ?? text;
  const translate = <T extends Omit<Option, "type">>(part: T): T => ({
    ...part,
    description: shown(part.description, part.description_localizations),
    ...(part.options && { options: part.options.map(translate) }),
    ...(part.choices && {
      choices: part.choices.map((one) => ({ ...one, name: shown(one.name, one.name_localizations) })),
    }),
  });
  return translate(command);
}

/** The command that opens the app's Activity from the App Launcher. */
export const isEntryPoint = ({ type }: { type: number }): boolean => type === CommandType.PrimaryEntryPoint;
const identity = ({ type, name }: { type: number; name: string }): string => `${type} ${name}`;

const definition = z
  .object({
    ...described,
    type: z
      .literal(
        [CommandType.ChatInput, CommandType.PrimaryEntryPoint],
        "The stand-in supports slash commands only.",
      )
      .default(CommandType.ChatInput),
    handler: z.enum(Handler).optional(),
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
  .refine((command) => characters(command) <= 8000, "Command exceeds maximum size (8000)")
  .refine(
    (command) => isEntryPoint(command) === Boolean(command.handler),
    "Only an Entry Point has a handler.",
  )
  .refine((command) => !(isEntryPoint(command) && command.options?.length), "An Entry Point has no options.");

const definitions = z
  .array(definition)
  .max(100)
  .refine((all) => allDifferent(all.map(identity)), "Application command names must be unique")
  .refine((all) => all.filter(isEntryPoint).length <= 1, "An app has at most one Entry Point.");

export type RegisteredCommand = z.infer<typeof definition> & {
  id: string;
  application_id: string;
  version: string;
};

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
export function overwriteCommands(
  present: readonly RegisteredCommand[],
  body: unknown,
  hasActivity = false,
): RegisteredCommand[] {
  const wanted = parseBody(definitions, body);
  if (present.some(isEntryPoint) && !wanted.some(isEntryPoint)) throw restError("entryPointLeftOut");
  if (!hasActivity && wanted.some(isEntryPoint))
    throw invalidField(["handler"], "APPLICATION_NOT_EMBEDDED", "Only an app with an Activity can set this.");
  return wanted.map((command) => ({
    id: present.find((old) => identity(old) === identity(command))?.id ?? snowflake(),
    application_id: BOT.id,
    version: snowflake(),
    ...withoutDefaults(withoutRepeats(command)),
  }));
}

/** What Discord makes when the owner enables Activities. */
export function defaultEntryPoint(changes: object): RegisteredCommand[] {
  const launch = {
    type: CommandType.PrimaryEntryPoint,
    name: "launch",
    description: "Launch an activity",
    handler: Handler.DiscordLaunchActivity,
    contexts: [0, 1, 2],
    integration_types: [0, 1],
  };
  return overwriteCommands([], [{ ...launch, ...changes }], true);
}

/** What a user can run: a command without subcommands, or one subcommand. */
export interface Runnable {
  /** As typed after the slash: "puzzle upload". */
  readonly name: string;
  readonly description: string;
  readonly options: readonly ValueOption[];
  readonly command: RegisteredCommand;
}

export function runnables(commands: readonly RegisteredCommand[]): Runnable[] {
  const leaves = (
    command: RegisteredCommand,
    name: string,
    { description, options = [] }: Omit<Option, "type">,
  ): Runnable[] =>
    options.some(isBranch)
      ? options.flatMap((option) => leaves(command, `${name} ${option.name}`, option))
      : [{ name, description, options, command }];
  return commands.flatMap((command) => (isEntryPoint(command) ? [] : leaves(command, command.name, command)));
}
