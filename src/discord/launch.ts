import {
  type APIButtonComponent,
  ApplicationFlags,
  type Client,
  ComponentType,
  type Interaction,
  InteractionResponseType,
  PermissionFlagsBits,
} from "discord.js";
import { Refusal } from "../runtime/refusal.js";
import { phrase, type Say } from "../text/say.js";
import { customId, parseCustomId } from "./customId.js";
import { BUTTONS_IN_A_ROW, button, type Reply, ROWS_IN_A_MESSAGE, type Row, row } from "./reply.js";
import type { Request } from "./request.js";

export const LAUNCH = { body: { type: InteractionResponseType.LaunchActivity } };

const serving = new WeakSet<Client>();

/** Says that this client's process can sign players in to the Activity. */
export function serveActivity(client: Client): void {
  serving.add(client);
}

/** The owner must also have enabled Activities, which Discord tells at each login. */
export function hasActivity(client: Client<true>): boolean {
  return serving.has(client) && (client.application.flags?.has(ApplicationFlags.Embedded) ?? false);
}

/** Adds the button that opens the reply's game in the Activity, or today's if it has none. Its place is beside the link. */
export function withLaunchButton(reply: Reply, client: Client<true>, say: Say): Reply {
  if (!hasActivity(client)) return reply;
  const { rows = [] } = reply;
  const launch: APIButtonComponent = button(
    customId("launch", reply.gameId ?? ""),
    say("chat-open-activity"),
  );
  const roomy = rows.filter(
    ({ components }) => components.length < BUTTONS_IN_A_ROW && components[0]?.type === ComponentType.Button,
  );
  const chosen = roomy.find(({ components }) => components.some((part) => "url" in part));
  const fallback = reply.gameId && rows.length < ROWS_IN_A_MESSAGE ? undefined : roomy.at(-1);
  const home: Row | undefined = chosen ?? fallback;
  if (home)
    return { ...reply, rows: rows.map((one) => (one === home ? row(...one.components, launch) : one)) };
  return rows.length < ROWS_IN_A_MESSAGE ? { ...reply, rows: [...rows, row(launch)] } : reply;
}

export function mayLaunch({ memberPermissions }: Interaction): boolean {
  return memberPermissions?.has(PermissionFlagsBits.UseEmbeddedActivities) ?? true;
}

/** The launch button, or the Entry Point command if the app's owner has the bot answer that. */
export function isLaunch(interaction: Interaction): boolean {
  return (
    interaction.isPrimaryEntryPointCommand() ||
    (interaction.isButton() && parseCustomId(interaction.customId).meaning === "launch")
  );
}

/** Throws a `Refusal` unless the Activity can open for this user here. */
export function checkLaunch(interaction: Interaction): void {
  if (!hasActivity(interaction.client)) throw new Refusal(phrase("refusal-no-activity"));
  if (!mayLaunch(interaction)) throw new Refusal(phrase("refusal-may-not-launch"));
}

/** Discord does not tell the Activity which button launched it. So the button's game is made the player's current one. */
export async function makeCurrent(
  interaction: Interaction,
  { services, player }: Request<"games" | "gameOpener">,
): Promise<void> {
  if (!interaction.isMessageComponent()) return;
  const { games, gameOpener } = services;
  const [gameId] = parseCustomId(interaction.customId).args;
  if (gameId) await games.resume((await games.owned(player, gameId)).row);
  else if (!(await gameOpener.isNewcomer(player))) await gameOpener.today(player);
}
