import {
  type AutocompleteInteraction,
  type ChatInputCommandInteraction,
  type Interaction,
  type MessageComponentInteraction,
  MessageFlags,
  PermissionFlagsBits,
} from "discord.js";
import { Refusal } from "../features/refusal.js";
import type { Player } from "../runtime/context.js";
import { phrase } from "../text/say.js";
import { type Command, type CommandDefinition, type Request, serverOf } from "./command.js";
import { planPress } from "./buttons.js";
import type { Plan } from "./reply.js";
import { argumentsByValue } from "./suggestions.js";

export type Asking = ChatInputCommandInteraction | MessageComponentInteraction;

export function playerOf({ user, member, guildId, client, locale }: Interaction): Player {
  // With a user install, a server that the bot is not in is like a DM.
  const hasBot = guildId !== null && client.guilds.cache.has(guildId);
  const nickname = hasBot && member && "nickname" in member ? member.nickname : null;
  const name = nickname ?? user.displayName;
  return { userId: user.id, guildId: hasBot ? guildId : undefined, name, language: locale };
}

/** Throws a `Refusal` unless the user may run the command here. */
export function actionOf(
  interaction: ChatInputCommandInteraction | AutocompleteInteraction,
  commands: readonly Command[],
  player: Player,
): CommandDefinition {
  const command = commands.find(({ name }) => name === interaction.commandName);
  const subcommand = interaction.options.getSubcommand(false);
  const action =
    command && "subcommands" in command
      ? command.subcommands.find(({ name }) => name === subcommand)
      : command;
  if (!command || !action) throw new Refusal(phrase("refusal-unknown-command"));
  if (command.access !== "anywhere") serverOf(player);
  // A server can override who is offered a command.
  if (command.access === "admins" && !interaction.memberPermissions?.has(PermissionFlagsBits.ManageGuild)) {
    throw new Refusal(phrase("refusal-needs-manage-server"));
  }
  return action;
}

/** What a command or a press asks for. Throws a `Refusal` if that is nothing which the user may do. */
export function planOf(interaction: Asking, commands: readonly Command[], request: Request): Plan {
  if (interaction.isMessageComponent()) return planPress(interaction, request);
  const action = actionOf(interaction, commands, request.player);
  const guild = interaction.guild ?? undefined;
  return {
    audience: action.public ? "public" : "private",
    changes: action.changes,
    run: async () => action.run({ ...request, guild }, await argumentsByValue(interaction, action, request)),
  };
}

/** Whether the channel sees the answer: a new public message, or a change to one. */
export function isPublic(interaction: Asking, { audience }: Plan): boolean {
  if (audience !== "update") return audience === "public";
  return interaction.isMessageComponent() && !interaction.message.flags.has(MessageFlags.Ephemeral);
}
