import type {
  AutocompleteInteraction,
  ChatInputCommandInteraction,
  MessageComponentInteraction,
} from "discord.js";
import { Refusal } from "../runtime/refusal.js";
import { phrase } from "../text/say.js";
import { BUTTONS } from "./buttons.js";
import type { Command, CommandDefinition } from "./command.js";
import { parseCustomId } from "./customId.js";
import type { Audience, Reply } from "./reply.js";
import { isAdmin, playerOf, type Request, serverOf } from "./request.js";
import { argumentsByValue } from "./suggestions.js";

/** How to answer one interaction. */
export interface Handler {
  /** Discord fixes this at the acknowledgement, so it must be known before the work is done. */
  readonly audience: Audience;
  /** Moves have a queue of their own, since their players are on the clock. */
  readonly isMove: boolean;
  /** Doing it twice does no harm, so it may run before Discord has confirmed that the user still waits. */
  readonly isRepeatable: boolean;
  run(request: Request): Promise<Reply>;
}

/** Throws a `Refusal` unless the user may run the command here. */
export function definitionOf(
  interaction: ChatInputCommandInteraction | AutocompleteInteraction,
  commands: readonly Command[],
): CommandDefinition {
  const command = commands.find(({ name }) => name === interaction.commandName);
  const subcommand = interaction.options.getSubcommand(false);
  const definition =
    command && "subcommands" in command
      ? command.subcommands.find(({ name }) => name === subcommand)
      : command;
  if (!command || !definition) throw new Refusal(phrase("refusal-unknown-command"));
  if (command.access !== "anywhere") serverOf(playerOf(interaction));
  // A server can override who is offered a command.
  if (command.access === "admins" && !isAdmin(interaction))
    throw new Refusal(phrase("refusal-needs-manage-server"));
  return definition;
}

export function commandHandler(
  interaction: ChatInputCommandInteraction,
  commands: readonly Command[],
): Handler {
  const definition = definitionOf(interaction, commands);
  return {
    audience: definition.public ? "public" : "private",
    isMove: definition.isMove ?? false,
    isRepeatable: definition.readOnly ?? false,
    run: async (request) => definition.run(request, await argumentsByValue(interaction, definition, request)),
  };
}

export function buttonHandler(interaction: MessageComponentInteraction): Handler {
  const { meaning, args } = parseCustomId(interaction.customId);
  if (!Object.hasOwn(BUTTONS, meaning)) throw new Refusal(phrase("refusal-unknown-button"));
  const { audience, isMove = false, isRepeatable = false, run } = BUTTONS[meaning as keyof typeof BUTTONS];
  const picked = interaction.isStringSelectMenu() ? interaction.values[0] : undefined;
  return {
    audience: typeof audience === "string" ? audience : audience(args, interaction.user.id),
    isMove,
    isRepeatable,
    run: (request) => run({ ...request, args, picked, messageId: interaction.message.id }),
  };
}
