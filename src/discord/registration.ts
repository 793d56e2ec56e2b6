import {
  type APIApplicationCommand,
  type ApplicationCommand,
  ApplicationCommandType,
  type Client,
  Routes,
} from "discord.js";
import { type Command, commandJson } from "./command.js";

/** All that the owner can set on an Entry Point command, as they set it. */
function entryPointJson(command: ApplicationCommand): object {
  return {
    type: command.type,
    name: command.name,
    name_localizations: command.nameLocalizations ?? null,
    description: command.description,
    description_localizations: command.descriptionLocalizations ?? null,
    handler: command.handler,
    contexts: command.contexts,
    integration_types: command.integrationTypes,
    default_member_permissions: command.defaultMemberPermissions?.bitfield.toString() ?? null,
    nsfw: command.nsfw,
  };
}

/**
 * Registers the commands if Discord's differ from ours, and says whether it did. Enabling Activities gives an app an
 * Entry Point command, and Discord refuses any list that leaves it out.
 */
export async function registerCommands(client: Client<true>, commands: readonly Command[]): Promise<boolean> {
  const wanted = commands.map(commandJson);
  const all = await client.application.commands.fetch({ cache: false, withLocalizations: true });
  const [entryPoints, registered] = all.partition(
    ({ type }) => type === ApplicationCommandType.PrimaryEntryPoint,
  );
  const isCurrent =
    registered.size === wanted.length &&
    wanted.every((definition) =>
      registered
        .find(({ name }) => name === definition.name)
        ?.equals(definition as APIApplicationCommand, true),
    );
  if (isCurrent) return false;
  const body = [...wanted, ...entryPoints.map(entryPointJson)];
  await client.rest.put(Routes.applicationCommands(client.application.id), { body });
  return true;
}
