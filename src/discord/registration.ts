import { type APIApplicationCommand, type Client, Routes } from "discord.js";
import { type Command, commandJson } from "./command.js";

/** Registers the commands if Discord's differ from ours, and says whether it did. */
export async function registerCommands(client: Client<true>, commands: readonly Command[]): Promise<boolean> {
  const wanted = commands.map(commandJson);
  const registered = await client.application.commands.fetch({ cache: false });
  const isCurrent =
    registered.size === wanted.length &&
    wanted.every((definition) =>
      registered
        .find(({ name }) => name === definition.name)
        ?.equals(definition as APIApplicationCommand, true),
    );
  if (!isCurrent) await client.rest.put(Routes.applicationCommands(client.application.id), { body: wanted });
  return !isCurrent;
}
