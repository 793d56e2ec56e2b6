import { randomUUID } from "node:crypto";
import { Locale } from "discord.js";
import { z } from "zod";
import type { Services } from "../../features/services.js";
import { languageCodes, languageFor, sayIn } from "../../text/languages.js";
import type { Door } from "../../web/server/door.js";
import type { Launch } from "../discord/activities.js";
import { isEntryPoint } from "../discord/commands.js";
import type { Message } from "../discord/message.js";
import { BOT, type Guild, type GuildChannel, permissionBits } from "../discord/world.js";
import { InteractionFailed, type Player, type Reply, type StandIn } from "../standIn.js";
import type { Clock } from "./clock.js";
import { Demo } from "./demo.js";
import type { Deed, Named, Opening, ShownMessage, View } from "./view.js";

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
const seat = z.object({ player: z.string().default(""), place: z.string().default("") });
const file = z
  .object({ name: z.string(), base64: z.base64() })
  .transform(({ name, base64 }) => ({ name, data: Buffer.from(base64, "base64") }));
const values = z.record(z.string(), z.union([z.string(), z.number(), z.boolean(), file]));

const action = z.discriminatedUnion("type", [
  seat.extend({ type: z.literal("command"), name: z.string(), values }),
  seat.extend({
    type: z.literal("autocomplete"),
    name: z.string(),
    values,
    focused: z.string(),
    typed: z.string(),
  }),
  seat.extend({ type: z.literal("press"), messageId: z.string(), customId: z.string() }),
  seat.extend({ type: z.literal("select"), messageId: z.string(), customId: z.string(), value: z.string() }),
  seat.extend({ type: z.literal("dismiss"), messageId: z.string() }),
  seat.extend({ type: z.literal("authenticate"), accessToken: z.string() }),
  seat.extend({ type: z.literal("speak"), locale: z.enum(Locale) }),
  seat.extend({ type: z.literal("skipDay") }),
  seat.extend({ type: z.literal("demo"), scene: z.enum(["others", "challenge", "month", "freeze"]) }),
  seat.extend({ type: z.literal("launch") }),
  seat.extend({ type: z.literal("authorize") }),
  seat.extend({ type: z.literal("leaveActivity") }),
]) satisfies z.ZodType<unknown, Deed>;

function shown({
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

function outcome(answer: Reply | Launch): ShownMessage | Opening {
  if (answer.kind !== "launch") return shown(answer);
  const { id: channel_id, guild } = answer.channel;
  const query = { frame_id: randomUUID(), instance_id: answer.instanceId, platform: "desktop", channel_id };
  return { kind: "launch", query: { ...query, ...(guild && { guild_id: guild.id }) } };
}

/** The playground's one server and its members, as the page sees and drives them. */
export class Chat {
  readonly #guild: Guild;
  readonly #players: Player[];
  #demo: Demo | undefined;

  constructor(
    readonly discord: StandIn,
    private readonly clock: Clock,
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

  /** Lets the playground play games itself. */
  useServices(services: Services): void {
    const { discord, clock } = this;
    const guild = this.#guild;
    const admin = this.#players.find(({ user }) => user.admin) as Player;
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

  /** The board's way in from here: anybody may be any of the players. */
  get door(): Door {
    return {
      name: "playground",
      enter: async (query) => {
        const { user, channel } = this.#seated(seat.parse(query));
        return {
          player: { userId: user.id, guildId: channel.guild?.id, name: user.name, language: user.locale },
        };
      },
    };
  }

  view(query: unknown, hasBoard: boolean): View {
    const player = this.#seated(seat.parse(query));
    const { channels, roles } = this.#guild;
    return {
      now: this.clock.now(),
      bot: { ...BOT, ready: this.discord.botReady },
      hasBoard,
      hasActivity: this.discord.commands.some(isEntryPoint),
      users: this.#players.map(({ user }) => user),
      channels: channels.map(({ id, name }) => ({ id, name })),
      roles: roles.map(({ id, name }) => ({ id, name })),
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
      messages: player.messages().slice(-SHOWN_MESSAGES).map(shown),
    };
  }

  /** Throws `InteractionFailed`, `ApiError`, or `ZodError` for what is no action. */
  async act(json: unknown): Promise<object> {
    const given = action.parse(json);
    if (given.type === "skipDay") {
      this.clock.skipDay();
      return {};
    }
    const player = this.#seated(given);
    const { activities } = this.discord;
    if (given.type === "demo") {
      if (!this.#demo) throw new InteractionFailed("invalid", "The bot is not running in this playground.");
      return this.#demo.show(given.scene, player);
    }
    if (given.type === "launch") return outcome(await player.launch());
    if (given.type === "authorize") return { code: activities.authorize(player.user) };
    if (given.type === "authenticate") return activities.userOf(given.accessToken);
    if (given.type === "speak") {
      player.user.locale = given.locale;
      return {};
    }
    if (given.type === "leaveActivity") {
      activities.leave(player);
      return {};
    }
    if (given.type === "autocomplete")
      return player.autocomplete(given.name, given.focused, given.typed, given.values);
    if (given.type === "command") return shown(await player.command(given.name, given.values));

    const message = player.messages().find(({ id }) => id === given.messageId);
    if (!message) throw new InteractionFailed("invalid", "That message is gone.");
    if (given.type === "press") return outcome(await player.press(message, given));
    if (given.type === "select") return shown(await player.select(message, given.value, given.customId));
    if (!message.ephemeral)
      throw new InteractionFailed("invalid", "Only a private message can be dismissed.");
    this.discord.messages.delete(message);
    return {};
  }

  /** An unknown player or place, as from an old link, means the first. */
  #seated({ player, place }: z.infer<typeof seat>): Player {
    const found = this.#players.find(({ user }) => user.name === player) ?? (this.#players[0] as Player);
    return this.#places(found).find((there) => placeName(there) === place) ?? found;
  }

  #places(player: Player): Player[] {
    return [...this.#guild.channels.map((channel) => player.in(channel)), player.inDm()];
  }
}

function spokenLanguages(): Named[] {
  const locales = [Locale.EnglishUS, ...Object.values(Locale)];
  const firstWith = (code: string): string | undefined =>
    locales.find((locale) => languageFor(locale) === code);
  return languageCodes().flatMap((code) => {
    const id = firstWith(code);
    return id ? { id, name: sayIn(code)("language-name") } : [];
  });
}

function placeName({ channel }: Player): string {
  return channel.guild ? channel.name : "dm";
}
