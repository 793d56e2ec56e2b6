// Questions about the application that need no login to the gateway.
import { type APIApplication, type APIApplicationCommand, DiscordAPIError, REST, Routes } from "discord.js";
import type { Connection } from "./login.js";

/** Every release has had these. An application that used to be another bot has other commands. */
const OUR_COMMANDS = ["play", "place", "hint"];

export function restFor({ token, apiUrl }: Connection): REST {
  return new REST({ retries: 1, timeout: 10_000, ...(apiUrl && { api: apiUrl }) }).setToken(token);
}

export function isUnauthorized(error: unknown): boolean {
  return error instanceof DiscordAPIError && error.status === 401;
}

/** Whether Hexasort has run as this application before, on whatever database. */
export async function hasOurCommands(rest: REST): Promise<boolean> {
  const { id } = (await rest.get(Routes.currentApplication())) as APIApplication;
  const commands = (await rest.get(Routes.applicationCommands(id))) as APIApplicationCommand[];
  return OUR_COMMANDS.every((ours) => commands.some(({ name }) => name === ours));
}
