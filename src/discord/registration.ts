import {
  type APIApplicationCommand,
  ApplicationCommand,
  ApplicationCommandType,
  type Client,
  EntryPointCommandHandlerType,
  Routes,
} from "discord.js";
import { ANYWHERE, type Command, commandJson } from "./command.js";
import { hasActivity } from "./launch.js";
import { localized } from "./localizations.js";

/** The Entry Point command to register if the app has an Activity, but has lost the command that Discord made for it. */
const ENTRY_POINT = {
  type: ApplicationCommandType.PrimaryEntryPoint,
  name: "launch",
  handler: EntryPointCommandHandlerType.DiscordLaunchActivity,
  ...ANYWHERE,
};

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

/** discord.js compares a subcommand's options in any order, and overlooks their choices' names. */
function isSame(command: ApplicationCommand, wanted: APIApplicationCommand): boolean {
  type Options = Parameters<typeof ApplicationCommand.optionsEqual>[0];
  const within = (option: object | undefined): Options =>
    option && "options" in option ? ((option.options ?? []) as Options) : [];
  return (
    command.equals(wanted, true) &&
    command.options.every((option, index) =>
      ApplicationCommand.optionsEqual(within(option), within(wanted.options?.[index]), true),
    )
  );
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
    wanted.every((definition) => {
      const command = registered.find(({ name }) => name === definition.name);
      return command && isSame(command, definition as APIApplicationCommand);
    });
  const added =
    entryPoints.size === 0 && hasActivity(client)
      ? [{ ...ENTRY_POINT, ...localized("description", "command-launch") }]
      : [];
  if (isCurrent && added.length === 0) return false;
  const body = [...wanted, ...entryPoints.map(entryPointJson), ...added];
  await client.rest.put(Routes.applicationCommands(client.application.id), { body });
  return true;
}
