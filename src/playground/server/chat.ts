import { randomUUID } from "node:crypto";
import { Locale } from "discord.js";
import { z } from "zod";
import type { Services } from "../../features/services.js";
import { languageCodes, languageFor, sayIn } from "../../text/languages.js";
import type { SignInMethod } from "../../web/server/signInMethod.js";
import type { Launch } from "../discord/activities.js";
import { isEntryPoint } from "../discord/commands.js";
import type { Message } from "../discord/message.js";
import { BOT, type Guild, type GuildChannel, permissionBits } from "../discord/world.js";
import { type BotReply, InteractionFailed, type SimulatedUser, type StandIn } from "../standIn.js";
import type { PlaygroundClock } from "./clock.js";
import { Demo } from "./demo.js";
import type { ActivityFrameQuery, ChatAction, ChatView, IdAndName, ShownMessage } from "./view.js";

// The ids are fixed, since the bot's database outlives the playground.
const GUILD = { id: "1300000000000000001", name: "Playground", channelId: "1300000000000000011" };
const DAILY_CHANNEL_ID = "1300000000000000012";
const ROLE_ID = "1300000000000000021";
const MANAGERS_ROLE_ID = "1300000000000000023";
const CHAMPION_ROLE_ID = "1300000000000000022";
const USERS = [
  { id: "1300000000000000101", name: "Otter" },
  { id: "1300000000000000102", name: "Heron" },
  { id: "1300000000000000103", name: "Lynx" },
  { id: "1300000000000000104", name: "Admin", admin: true },
];
const SHOWN_MESSAGES = 100;

/** Who acts and where: a channel's name or "dm". */
const viewer = z.object({ player: z.string().default(""), place: z.string().default("") });
const file = z
  .object({ name: z.string(), base64: z.base64() })
  .transform(({ name, base64 }) => ({ name, data: Buffer.from(base64, "base64") }));
const values = z.record(z.string(), z.union([z.string(), z.number(), z.boolean(), file]));

const action = z.discriminatedUnion("type", [
  viewer.extend({ type: z.literal("command"), name: z.string(), values }),
  viewer.extend({
    type: z.literal("autocomplete"),
    name: z.string(),
    values,
    focused: z.string(),
    typed: z.string(),
  }),
  viewer.extend({ type: z.literal("press"), messageId: z.string(), customId: z.string() }),
  viewer.extend({
    type: z.literal("select"),
    messageId: z.string(),
    customId: z.string(),
    value: z.string(),
  }),
  viewer.extend({ type: z.literal("dismiss"), messageId: z.string() }),
  viewer.extend({ type: z.literal("authenticate"), accessToken: z.string() }),
  viewer.extend({ type: z.literal("speak"), locale: z.enum(Locale) }),
  viewer.extend({ type: z.literal("skipDay") }),
  viewer.extend({ type: z.literal("demo"), demo: z.enum(["others", "challenge", "month", "freeze"]) }),
  viewer.extend({ type: z.literal("launch") }),
  viewer.extend({ type: z.literal("authorize") }),
  viewer.extend({ type: z.literal("leaveActivity") }),
]) satisfies z.ZodType<unknown, ChatAction>;

function toShownMessage({
  files,
  text: _text,
  buttons: _buttons,
  selects: _selects,
  ...message
}: Message): ShownMessage {
  const links = files.map(({ name, description, contentType, data, url }) => ({
    name,
    description,
    contentType,
    bytes: data.length,
    path: new URL(url).pathname,
  }));
  return { ...message, files: links };
}

function toPageAnswer(answer: BotReply | Launch): ShownMessage | ActivityFrameQuery {
  if (answer.kind !== "launch") return toShownMessage(answer);
  const { id: channel_id, guild } = answer.channel;
  const query = { frame_id: randomUUID(), instance_id: answer.instanceId, platform: "desktop", channel_id };
  return { kind: "launch", query: { ...query, ...(guild && { guild_id: guild.id }) } };
}

/** The playground's one server and its members, as the page sees and drives them. */
export class Chat {
  readonly #guild: Guild;
  readonly #players: SimulatedUser[];
  #demo: Demo | undefined;

  constructor(
    readonly discord: StandIn,
    private readonly clock: PlaygroundClock,
  ) {
    const guild = discord.addGuild(GUILD);
    discord.addChannel(guild, "daily", DAILY_CHANNEL_ID);
    discord.addRole(guild, "Puzzlers", { id: ROLE_ID });
    this.#guild = guild;
    this.#players = USERS.map((user) => discord.addPlayer(guild.general, user));
    discord.addRole(guild, "Champion", { id: CHAMPION_ROLE_ID });
    const managers = discord.addRole(guild, "Managers", {
      id: MANAGERS_ROLE_ID,
      position: 2,
      permissions: permissionBits(["ManageRoles"]),
    });
    discord.setRole(guild, "bot", managers);
    for (const { user } of this.#players) discord.setRole(guild, user, managers, user.admin);
  }

  /** Enables the demos, which play games through the bot's services. */
  useServices(services: Services): void {
    const { discord, clock } = this;
    const guild = this.#guild;
    const admin = this.#players.find(({ user }) => user.admin) as SimulatedUser;
    const settings = { channel: DAILY_CHANNEL_ID, champion: CHAMPION_ROLE_ID };
    this.#demo = new Demo(services, {
      discord,
      clock,
      admin,
      settings,
      guild,
      general: guild.channels[0] as GuildChannel,
    });
  }

  /** The playground's sign-in to the board: anybody may be any of the players. */
  get signInMethod(): SignInMethod {
    return {
      name: "playground",
      enter: async (query) => {
        const { user, channel } = this.#playerFor(viewer.parse(query));
        return {
          player: { userId: user.id, guildId: channel.guild?.id, name: user.name, language: user.locale },
        };
      },
    };
  }

  view(query: unknown, hasBoard: boolean): ChatView {
    const player = this.#playerFor(viewer.parse(query));
    const { channels, roles } = this.#guild;
    return {
      now: this.clock.now(),
      bot: { ...BOT, ready: this.discord.botReady },
      hasBoard,
      hasActivity: this.discord.commands.some(isEntryPoint),
      users: this.#players.map(({ user }) => user),
      channels: channels.map(({ id, name }) => ({ id, name })),
      roles: roles.map((role) => ({
        id: role.id,
        name: role.name,
        holders: this.discord.holdersOf(this.#guild, role).map(({ name }) => name),
      })),
      user: player.user,
      languages: spokenLanguages(),
      place: placeName(player),
      latest: Object.fromEntries(
        this.#places(player).map((there) => [
          placeName(there),
          this.discord.messagesIn(there.channel).at(-1)?.id,
        ]),
      ),
      commands: player.commands().map(({ name, description, options }) => ({ name, description, options })),
      messages: player.messages().slice(-SHOWN_MESSAGES).map(toShownMessage),
    };
  }

  /** Throws `InteractionFailed`, `RestError`, or `ZodError` if the JSON is not a valid action. */
  async act(json: unknown): Promise<object> {
    const given = action.parse(json);
    const player = this.#playerFor(given);
    const { activities, messages } = this.discord;
    switch (given.type) {
      case "command":
        return toShownMessage(await player.command(given.name, given.values));
      case "autocomplete":
        return player.autocomplete(given.name, given.focused, given.typed, given.values);
      case "press":
        return toPageAnswer(await player.press(visibleMessage(player, given.messageId), given));
      case "select": {
        const message = visibleMessage(player, given.messageId);
        return toShownMessage(await player.select(message, given.value, given.customId));
      }
      case "dismiss": {
        const message = visibleMessage(player, given.messageId);
        if (!message.ephemeral)
          throw new InteractionFailed("invalid", "Only a private message can be dismissed.");
        messages.delete(message);
        return {};
      }
      case "speak":
        player.user.locale = given.locale;
        return {};
      case "skipDay":
        this.clock.skipDay();
        return {};
      case "demo":
        if (!this.#demo) throw new InteractionFailed("invalid", "The bot is not running in this playground.");
        return this.#demo.show(given.demo, player);
      case "launch":
        return toPageAnswer(await player.launch());
      case "authorize":
        return { code: activities.authorize(player.user) };
      case "authenticate":
        return activities.userOf(given.accessToken);
      case "leaveActivity":
        activities.leave(player);
        return {};
    }
  }

  /** An unknown player or place, as from an old link, means the first. */
  #playerFor({ player, place }: z.infer<typeof viewer>): SimulatedUser {
    const found =
      this.#players.find(({ user }) => user.name === player) ?? (this.#players[0] as SimulatedUser);
    return this.#places(found).find((there) => placeName(there) === place) ?? found;
  }

  #places(player: SimulatedUser): SimulatedUser[] {
    return [...this.#guild.channels.map((channel) => player.in(channel)), player.inDm()];
  }
}

function visibleMessage(player: SimulatedUser, id: string): Message {
  const message = player.messages().find((one) => one.id === id);
  if (!message) throw new InteractionFailed("invalid", "That message is gone.");
  return message;
}

function spokenLanguages(): IdAndName[] {
  const locales = [Locale.EnglishUS, ...Object.values(Locale)];
  const firstWith = (code: string): string | undefined =>
    locales.find((locale) => languageFor(locale) === code);
  return languageCodes().flatMap((code) => {
    const id = firstWith(code);
    return id ? { id, name: sayIn(code)("language-name") } : [];
  });
}

function placeName({ channel }: SimulatedUser): string {
  return channel.guild ? channel.name : "dm";
}
