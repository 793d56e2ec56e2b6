import {
  ChannelFlags,
  type Client,
  type Guild,
  type GuildBasedChannel,
  type GuildMember,
  OAuth2Scopes,
  PermissionFlagsBits,
  PermissionsBitField,
  RESTJSONErrorCodes,
} from "discord.js";
import { type Phrase, phrase } from "../text/say.js";
import { hasCode } from "./answerApi.js";

const Right = PermissionFlagsBits;

/** The bot reads the history to see whether an unconfirmed post has arrived. */
const POSTING_RIGHTS = new Map([
  [Right.ViewChannel, phrase("server-right-view")],
  [Right.SendMessages, phrase("server-right-send")],
  [Right.SendMessagesInThreads, phrase("server-right-threads")],
  [Right.EmbedLinks, phrase("server-right-embed")],
  [Right.AttachFiles, phrase("server-right-attach")],
  [Right.ReadMessageHistory, phrase("server-right-history")],
]);

export function rightsToPost({ inThread }: { inThread: boolean }): bigint[] {
  const unneeded = inThread ? Right.SendMessages : Right.SendMessagesInThreads;
  return [...POSTING_RIGHTS.keys()].filter((right) => right !== unneeded);
}

/** Discord's own calculation, and so `permissionsFor`, leaves out a timeout. It does not bind an administrator. */
function isTimedOut(me: GuildMember, now: number): boolean {
  return (me.communicationDisabledUntilTimestamp ?? 0) > now && !me.permissions.has(Right.Administrator);
}

/** The bot's rights in a channel, or null if the channel is not in the cache, as an archived thread may not be. */
export function cachedRights(
  client: Client<true>,
  channelId: string,
  now: number,
): Readonly<PermissionsBitField> | null {
  const channel = client.channels.cache.get(channelId);
  if (!channel || channel.isDMBased()) return null;
  const { me } = channel.guild.members;
  const rights = channel.permissionsFor(client.user);
  if (!rights || !me || !isTimedOut(me, now)) return rights;
  return new PermissionsBitField(rights.bitfield & (Right.ViewChannel | Right.ReadMessageHistory));
}

/** Whether Discord has replaced the channel's name and overwrites with dummies, as the bot cannot view it. */
export function isObfuscated({ flags }: GuildBasedChannel): boolean {
  return Boolean(flags.bitfield & ChannelFlags.ChannelObfuscated);
}

export function inviteLink(applicationId: string): string {
  const query = new URLSearchParams({
    client_id: applicationId,
    scope: `${OAuth2Scopes.Bot} ${OAuth2Scopes.ApplicationsCommands}`,
    permissions: String(PermissionsBitField.resolve([...POSTING_RIGHTS.keys()])),
  });
  return `https://discord.com/oauth2/authorize?${query}`;
}

/** Discord sends no news of a thread that is archived or private, so a thread is always fetched. */
async function findChannel(guild: Guild, id: string): Promise<GuildBasedChannel | "gone" | "hidden"> {
  const cached = guild.channels.cache.get(id);
  if (cached && !cached.isThread()) return cached;
  try {
    return (await guild.channels.fetch(id, { force: true })) ?? "gone";
  } catch (err) {
    if (hasCode(err, RESTJSONErrorCodes.UnknownChannel)) return "gone";
    if (hasCode(err, RESTJSONErrorCodes.MissingAccess)) return "hidden";
    throw err;
  }
}

/** A private thread hides from the bot whatever its rights are, and only asking for the thread shows that. */
export async function isReachable(guild: Guild, channelId: string): Promise<boolean> {
  return typeof (await findChannel(guild, channelId)) !== "string";
}

/** Each is a clause that says what is wrong and how to mend it. */
export interface PostingProblems {
  readonly post?: Phrase | undefined;
  /** In spite of that problem the post goes out, though only as text. */
  readonly isOnlyPlain?: boolean;
  readonly ping?: Phrase | undefined;
}

/** What keeps the daily post from going out whole in this channel just now, and its ping from working. */
export async function postingProblems(
  guild: Guild,
  channelId: string,
  roleId: string | null,
  now: number,
): Promise<PostingProblems> {
  const channel = await findChannel(guild, channelId);
  if (channel === "gone") return { post: phrase("server-posting-gone") };
  if (channel === "hidden" || !channel.isTextBased() || isObfuscated(channel))
    return { post: phrase("server-posting-hidden") };
  const me = guild.members.me ?? (await guild.members.fetchMe());
  const rights = channel.permissionsFor(me);
  const lacking = rightsToPost({ inThread: channel.isThread() }).filter((right) => !rights.has(right));
  const missing = lacking.flatMap((right) => POSTING_RIGHTS.get(right) ?? []);
  const isLocked = channel.isThread() && channel.locked && !rights.has(Right.ManageThreads);
  const role = roleId ? guild.roles.cache.get(roleId) : undefined;
  const isMuted = role && !role.mentionable && !rights.has(Right.MentionEveryone);
  const post = [
    isTimedOut(me, now) && phrase("server-posting-timed-out"),
    missing.length > 0 && phrase("server-posting-rights", { channel: channel.name, rights: missing }),
    isLocked && phrase("server-posting-locked"),
  ];
  const ping = [
    roleId && !role && phrase("server-posting-role-gone"),
    isMuted && phrase("server-posting-ping", { role: role.name, channel: channel.name }),
  ];
  const mayWrite =
    lacking.every((right) => right === Right.EmbedLinks || right === Right.AttachFiles) &&
    !isLocked &&
    !isTimedOut(me, now);
  return {
    isOnlyPlain: mayWrite,
    post: post.find(Boolean) || undefined,
    ping: ping.find(Boolean) || undefined,
  };
}
