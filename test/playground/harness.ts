import { once } from "node:events";
import { Client, Events, GatewayIntentBits } from "discord.js";
import { onTestFinished } from "vitest";
import { StandIn } from "../../src/playground/standIn.js";

const option = (type, name, more = {}) => ({ type, name, description: `The ${name}`, ...more });

export const COMMANDS = [
  { name: "play", description: "Play", integration_types: [0, 1], contexts: [0, 1, 2] },
  {
    name: "place",
    description: "Place",
    options: [option(3, "cell", { required: true, autocomplete: true, max_length: 3 })],
  },
  {
    name: "setup",
    description: "Set up",
    default_member_permissions: "32",
    contexts: [0],
    options: [
      option(7, "channel", { required: false }),
      option(8, "role"),
      option(4, "hour", { min_value: 0, max_value: 23 }),
      option(5, "recap"),
      option(3, "level", { choices: [{ name: "Very easy", value: "easy" }] }),
    ],
  },
  {
    name: "puzzle",
    description: "Puzzles",
    options: [option(1, "upload", { options: [option(11, "file", { required: true })] }), option(1, "list")],
  },
];

export const row = (...components) => ({ type: 1, components });
export const button = (label, more = {}) => ({ type: 2, style: 1, label, custom_id: `id-${label}`, ...more });

/** "taken", or the code with which Discord refused the request. */
export const codeOf = (request) =>
  request.then(
    () => "taken",
    ({ code }) => code,
  );

/** A real discord.js client, logged in to a stand-in. */
export async function logIn({ apiUrl, token }, options = {}) {
  const client = new Client({ intents: [GatewayIntentBits.Guilds], rest: { api: apiUrl }, ...options });
  onTestFinished(() => client.destroy());
  await Promise.all([once(client, Events.ClientReady), client.login(token)]);
  await client.rest.put(`/applications/${client.application.id}/commands`, { body: COMMANDS });
  return client;
}

export async function startStandIn(options = {}) {
  const discord = await StandIn.start(options);
  onTestFinished(() => discord.close());
  return discord;
}

/** A stand-in with one server and one player, and a client whose part the test plays. */
export async function connect(options = {}) {
  const discord = await startStandIn(options);
  const guild = discord.addGuild();
  const player = discord.addPlayer(guild.general, { name: "Ada" });
  const client = await logIn(discord);

  /** Has `handle` answer the interaction that `action` causes; gives what the user and the bot each got. */
  async function exchange(action, handle) {
    const handled = once(client, Events.InteractionCreate).then(([interaction]) => handle(interaction));
    const [reply, result] = await Promise.all([
      action.catch((error) => error),
      handled.catch((error) => error),
    ]);
    return { reply, result };
  }

  /** The interaction that `action` causes, as the bot gets it. */
  async function received(action) {
    const { result } = await exchange(action, async (interaction) => {
      await interaction.reply({ content: "Seen", flags: 64 });
      return interaction;
    });
    return result;
  }

  /** The gateway events that `change` causes. An interaction follows them, to show that no more will come. */
  async function eventsOf(change) {
    const events = [];
    const note = ({ t }) => t && t !== "INTERACTION_CREATE" && events.push(t);
    client.on(Events.Raw, note);
    await change();
    await received(player.inDm().command("play"));
    client.off(Events.Raw, note);
    return events;
  }

  const post = (channel, body = { content: "Post" }) =>
    client.rest.post(`/channels/${channel.id}/messages`, { body });
  const edit = (channel, { id }, body = { content: "Edited" }) =>
    client.rest.patch(`/channels/${channel.id}/messages/${id}`, { body });
  const read = (channel, { id }) => client.rest.get(`/channels/${channel.id}/messages/${id}`);
  return { discord, guild, player, client, exchange, received, eventsOf, post, edit, read };
}
