import {
  type APIInteractionDataResolvedChannel,
  ApplicationCommandOptionType,
  ApplicationIntegrationType,
  type Attachment,
  type AutocompleteInteraction,
  ChannelType,
  type ChatInputCommandInteraction,
  InteractionContextType,
  PermissionFlagsBits,
  type RESTPostAPIChatInputApplicationCommandsJSONBody,
} from "discord.js";
import { localized, type Wording } from "./localizations.js";
import type { Reply } from "./reply.js";
import type { Request } from "./request.js";

interface OptionValues {
  string: string;
  integer: number;
  boolean: boolean;
  channel: Pick<APIInteractionDataResolvedChannel, "id">;
  role: { id: string };
  /** The id. */
  user: string;
  attachment: Attachment;
}

export interface Suggestion {
  readonly name: string;
  readonly value: string;
}

type Given = Readonly<Record<string, string | undefined>>;

export interface SuggestionRequest extends Request {
  /** The command's options as they stand. */
  readonly given: Given;
}

interface Option {
  readonly type: keyof OptionValues;
  readonly description: Wording;
  readonly required?: true;
  readonly choices?: readonly { readonly name: Wording; readonly value: string }[];
  readonly min_value?: number;
  readonly max_value?: number;
  readonly max_length?: number;
  /** Autocomplete. Users can still send what it never offered. */
  suggest?(request: SuggestionRequest, typed: string): Promise<Suggestion[]> | Suggestion[];
}

type Options = Readonly<Record<string, Option>>;

type ValueOf<O extends Option> = O extends { choices: readonly { value: infer Value }[] }
  ? Value
  : OptionValues[O["type"]];

type Arguments<All extends Options> = {
  [Name in keyof All]: ValueOf<All[Name]> | (All[Name] extends { required: true } ? never : undefined);
};

/** A subcommand, or a command that has none. */
export interface CommandDefinition<All extends Options = Options> {
  readonly name: string;
  readonly description: Wording;
  readonly options?: All;
  readonly public?: true;
  /** It stores nothing, so it is answered without an acknowledgement first, which saves a round trip. */
  readonly readOnly?: true;
  /** It waits in the queue for moves. */
  readonly isMove?: true;
  run(request: Request, args: Arguments<All>): Promise<Reply>;
}

/** `admins` also implies `servers`. */
export type Access = "anywhere" | "servers" | "admins";

export type Command = { readonly access: Access } & (
  | CommandDefinition
  | {
      readonly name: string;
      readonly description: Wording;
      readonly subcommands: readonly CommandDefinition[];
    }
);

/** The types of `run`'s arguments follow from `options`. */
export function subcommand<const All extends Options>(definition: CommandDefinition<All>): CommandDefinition {
  return definition as CommandDefinition;
}

export function command<const All extends Options>(
  access: Access,
  definition: CommandDefinition<All>,
): Command {
  return { access, ...subcommand(definition) };
}

export function argumentsOf(
  interaction: ChatInputCommandInteraction,
  { options = {} }: CommandDefinition,
): Arguments<Options> {
  const given = Object.entries(options).map(([name, { required }]) => {
    const option = interaction.options.get(name, required);
    return [name, option?.attachment ?? option?.channel ?? option?.role ?? option?.value];
  });
  return Object.fromEntries(given);
}

/** The options as they stand, as text. */
export function givenIn({ options }: ChatInputCommandInteraction | AutocompleteInteraction): Given {
  const values = options.data.flatMap((option) => option.options ?? option);
  return Object.fromEntries(values.map(({ name, value }) => [name, value?.toString()]));
}

const OPTION_TYPES = {
  string: ApplicationCommandOptionType.String,
  integer: ApplicationCommandOptionType.Integer,
  boolean: ApplicationCommandOptionType.Boolean,
  channel: ApplicationCommandOptionType.Channel,
  role: ApplicationCommandOptionType.Role,
  user: ApplicationCommandOptionType.User,
  attachment: ApplicationCommandOptionType.Attachment,
};

/** A forum's post is a public thread. */
const POSTABLE_CHANNELS = [
  ChannelType.GuildText,
  ChannelType.GuildAnnouncement,
  ChannelType.PublicThread,
  ChannelType.PrivateThread,
  ChannelType.AnnouncementThread,
];

function optionsJson({ options = {} }: CommandDefinition): object[] {
  return Object.entries(options).map(([name, { type, description, choices, suggest, ...rest }]) => ({
    name,
    type: OPTION_TYPES[type],
    ...localized("description", description),
    ...(choices && { choices: choices.map(({ name, value }) => ({ ...localized("name", name), value })) }),
    ...rest,
    ...(suggest && { autocomplete: true }),
    ...(type === "channel" && { channel_types: POSTABLE_CHANNELS }),
  }));
}

const { BotDM, PrivateChannel } = InteractionContextType;
const { GuildInstall, UserInstall } = ApplicationIntegrationType;
const ON_SERVERS = { contexts: [InteractionContextType.Guild], integration_types: [GuildInstall] };
export const ANYWHERE = {
  contexts: [InteractionContextType.Guild, BotDM, PrivateChannel],
  integration_types: [GuildInstall, UserInstall],
};

/** The command as Discord registers it. */
export function commandJson(definition: Command): RESTPostAPIChatInputApplicationCommandsJSONBody {
  const { name, description, access } = definition;
  const options =
    "subcommands" in definition
      ? definition.subcommands.map((one) => ({
          type: ApplicationCommandOptionType.Subcommand,
          name: one.name,
          ...localized("description", one.description),
          ...(one.options && { options: optionsJson(one) }),
        }))
      : optionsJson(definition);
  return {
    name,
    ...localized("description", description),
    options: options as RESTPostAPIChatInputApplicationCommandsJSONBody["options"],
    ...(access === "anywhere" ? ANYWHERE : ON_SERVERS),
    default_member_permissions: access === "admins" ? String(PermissionFlagsBits.ManageGuild) : null,
  };
}
