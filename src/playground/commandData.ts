import { ApplicationCommandOptionType as OptionType } from "discord.js";
import { channelType, partialChannelPayload } from "./discord/channelPayloads.js";
import type { Runnable, ValueOption } from "./discord/commands.js";
import { MAX_ATTACHMENT_BYTES } from "./discord/limits.js";
import type { MessageStore } from "./discord/messageStore.js";
import { attachmentPayload, everyoneRole, rolePayload } from "./discord/payloads.js";
import { InteractionFailed } from "./discord/pendingInteractions.js";
import { botPermissions, memberPermissions } from "./discord/permissions.js";
import { userPayload } from "./discord/userPayloads.js";
import type { Channel, User, World } from "./discord/world.js";

interface FileValue {
  readonly name: string;
  readonly data: Uint8Array | string;
}

/** A channel, role or user is given as itself or by its id. */
type OptionValue = string | number | boolean | { readonly id: string } | FileValue;
export type OptionValues = Readonly<Record<string, OptionValue | undefined>>;

interface Context {
  readonly user: User;
  readonly channel: Channel;
  readonly messages: MessageStore;
  readonly world: World;
}

/** An option's value as Discord sends it, with the object that it refers to. */
interface Encoded {
  readonly value: string | number | boolean;
  readonly resolved?: readonly [kind: string, payload: object];
}

function invalid(option: ValueOption, problem: string): InteractionFailed {
  return new InteractionFailed("invalid", `The option "${option.name}" ${problem}.`);
}

function checkRange(option: ValueOption, size: number, least = -Infinity, most = Infinity, unit = ""): void {
  if (size < least) throw invalid(option, `must be at least ${least}${unit}`);
  if (size > most) throw invalid(option, `must be at most ${most}${unit}`);
}

/** Checks a value as Discord's client does before it sends anything. */
function encode(
  option: ValueOption,
  value: OptionValue,
  { user, channel, messages, world }: Context,
): Encoded {
  if (option.choices && !option.choices.some((choice) => choice.value === value)) {
    throw invalid(option, `must be one of ${option.choices.map((choice) => choice.value).join(", ")}`);
  }
  const id = typeof value === "object" && "id" in value ? value.id : value;
  const { guild } = channel;
  switch (option.type) {
    case OptionType.String:
      if (typeof value !== "string") throw invalid(option, "must be text");
      checkRange(option, [...value].length, option.min_length, option.max_length ?? 6000, " characters long");
      return { value };
    case OptionType.Integer:
      if (typeof value !== "number" || !Number.isSafeInteger(value))
        throw invalid(option, "must be a whole number");
      checkRange(option, value, option.min_value, option.max_value);
      return { value };
    case OptionType.Boolean:
      if (typeof value !== "boolean") throw invalid(option, "must be true or false");
      return { value };
    case OptionType.Channel: {
      const named = guild && [...guild.channels, ...guild.threads].find((one) => one.id === id);
      if (!named) throw invalid(option, "must be a channel of this server");
      if (option.channel_types?.includes(channelType(named)) === false)
        throw invalid(option, "does not take this kind of channel");
      const payload = {
        ...partialChannelPayload(named),
        permissions: String(memberPermissions(user, named)),
        app_permissions: String(botPermissions(named, world.now())),
      };
      return { value: named.id, resolved: ["channels", payload] };
    }
    case OptionType.Role: {
      const role = guild && [everyoneRole(guild), ...guild.roles].find((one) => one.id === id);
      if (!role) throw invalid(option, "must be a role of this server");
      return { value: role.id, resolved: ["roles", rolePayload(role, guild)] };
    }
    case OptionType.User: {
      const named = world.users.get(String(id));
      if (!named) throw invalid(option, "must be a user");
      return { value: named.id, resolved: ["users", userPayload(named)] };
    }
    case OptionType.Attachment: {
      if (typeof value !== "object" || !("data" in value)) throw invalid(option, "must be a file");
      const data = Buffer.from(value.data);
      checkRange(option, data.length, 0, MAX_ATTACHMENT_BYTES, " bytes");
      const file = messages.host({ name: value.name, data }, channel.id);
      return { value: file.id, resolved: ["attachments", { ...attachmentPayload(file), ephemeral: true }] };
    }
    default:
      throw invalid(option, "is of a type that the stand-in does not support");
  }
}

/** The `data` of a command's interaction, or with `focused`, of its autocomplete. Throws `InteractionFailed`. */
export function commandData(
  runnable: Runnable,
  values: OptionValues,
  context: Context,
  focused?: string,
): object {
  const named = [...Object.keys(values), ...(focused ? [focused] : [])];
  const unknown = named.find((name) => !runnable.options.some((option) => option.name === name));
  if (unknown) throw new InteractionFailed("invalid", `/${runnable.name} has no option "${unknown}".`);

  const resolved: Record<string, Record<string, object>> = {};
  const leaves = runnable.options.flatMap((option): object[] => {
    const { name, type } = option;
    const given = values[name];
    if (name === focused) {
      if (!option.autocomplete) throw invalid(option, "has no autocomplete");
      // What is being typed arrives as text, even for a number.
      return [{ name, type, value: String(given ?? ""), focused: true }];
    }
    if (given === undefined && option.required && !focused) throw invalid(option, "is required");
    if (given === undefined) return [];
    const { value, resolved: [kind, payload] = [] } = encode(option, given, context);
    if (kind && payload) resolved[kind] = { ...resolved[kind], [String(value)]: payload };
    return [{ name, type, value }];
  });

  const [name, ...branches] = runnable.name.split(" ");
  const options = branches.reduceRight((inner, branch, index) => {
    const type = index === branches.length - 1 ? OptionType.Subcommand : OptionType.SubcommandGroup;
    return [{ name: branch, type, options: inner }];
  }, leaves);
  return {
    id: runnable.command.id,
    type: runnable.command.type,
    name,
    ...(options.length > 0 && { options }),
    ...(Object.keys(resolved).length > 0 && { resolved }),
  };
}
