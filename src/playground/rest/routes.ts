import { z } from "zod";
import type { Backend } from "../discord/backend.js";
import { channelPayload } from "../discord/channelPayloads.js";
import { overwriteCommands, withoutTranslations } from "../discord/commands.js";
import { createRoleAsBot, setRoleAsBot } from "../discord/memberRoles.js";
import type { UploadedFiles } from "../discord/message.js";
import { applicationPayload, guildPayload, messagePayload } from "../discord/payloads.js";
import { parseBody, restError } from "../discord/restError.js";
import { memberPayload, userPayload } from "../discord/userPayloads.js";
import { BOT } from "../discord/world.js";

interface Call {
  /** The path's variable parts, in order. */
  readonly params: readonly [string, string, string];
  readonly query: URLSearchParams;
  readonly body: unknown;
  readonly uploads: UploadedFiles;
  readonly authorization: string | undefined;
}

/** Returns the JSON of the response, or nothing for a 204. Throws `RestError`. */
type Handler = (backend: Backend, call: Call) => unknown;

const openDm = z.object({ recipient_id: z.string() });

function found<T>(value: T | undefined, error: "unknownUser" | "unknownMember"): T {
  if (!value) throw restError(error);
  return value;
}

const ROUTES = {
  gateway: ["GET /gateway/bot", ({ gateway }) => gateway.describe()],
  application: ["GET /applications/@me", ({ world }) => applicationPayload(world)],
  oauthApplication: ["GET /oauth2/applications/@me", ({ world }) => applicationPayload(world)],
  oauthToken: [
    "POST /oauth2/token",
    ({ activities }, { body, authorization }) => activities.exchange(body, authorization),
  ],
  activityInstance: [
    "GET /applications/:app/activity-instances/:instance",
    ({ activities }, { params: [, id] }) => activities.describe(id),
  ],
  me: [
    "GET /users/@me",
    ({ activities }, { authorization = "" }) => {
      const [scheme, token = ""] = authorization.split(" ");
      if (scheme !== "Bearer") return userPayload(BOT);
      const user = activities.userOf(token);
      return { ...userPayload(user), locale: user.locale ?? "en-US" };
    },
  ],
  user: [
    "GET /users/:id",
    ({ world }, { params: [id] }) => userPayload(found(world.users.get(id), "unknownUser")),
  ],
  guild: ["GET /guilds/:id", ({ world }, { params: [id] }) => guildPayload(world.guildWithBot(id))],
  member: [
    "GET /guilds/:id/members/:id",
    ({ world }, { params: [guildId, id] }) => {
      const guild = world.guildWithBot(guildId);
      return memberPayload(found(world.member(guild, id), "unknownMember"), guild);
    },
  ],
  createRole: [
    "POST /guilds/:id/roles",
    (backend, { params: [id], body }) => createRoleAsBot(backend, id, body),
  ],
  giveRole: [
    "PUT /guilds/:id/members/:id/roles/:id",
    ({ world }, { params }) => setRoleAsBot(world, params, true),
  ],
  takeRole: [
    "DELETE /guilds/:id/members/:id/roles/:id",
    ({ world }, { params }) => setRoleAsBot(world, params, false),
  ],
  getCommands: [
    "GET /applications/:app/commands",
    ({ commands }, { query }) =>
      query.get("with_localizations") === "true" ? commands : commands.map(withoutTranslations),
  ],
  putCommands: [
    "PUT /applications/:app/commands",
    (backend, { body }) => {
      backend.commands = overwriteCommands(backend.commands, body, backend.world.hasActivity);
      backend.commandPuts++;
      return backend.commands;
    },
  ],
  callback: [
    "POST /interactions/:id/:token/callback",
    ({ interactions }, { params: [id, token], query, body, uploads }) => {
      const response = interactions.callback(id, token, body, uploads);
      return query.get("with_response") === "true" ? response() : undefined;
    },
  ],
  followUp: [
    "POST /webhooks/:app/:token",
    ({ interactions }, { params: [, token], body, uploads }) =>
      messagePayload(interactions.followUp(token, body, uploads)),
  ],
  getReply: [
    "GET /webhooks/:app/:token/messages/:message",
    ({ interactions }, { params: [, token, id] }) => messagePayload(interactions.message(token, id)),
  ],
  editReply: [
    "PATCH /webhooks/:app/:token/messages/:message",
    ({ interactions }, { params: [, token, id], body, uploads }) =>
      messagePayload(interactions.edit(token, id, body, uploads)),
  ],
  deleteReply: [
    "DELETE /webhooks/:app/:token/messages/:message",
    ({ interactions, messages }, { params: [, token, id] }) =>
      messages.delete(interactions.message(token, id)),
  ],
  openDm: [
    "POST /users/@me/channels",
    ({ world, posts }, { body }) =>
      channelPayload(
        posts.openDm(found(world.users.get(parseBody(openDm, body).recipient_id), "unknownUser")),
      ),
  ],
  getChannel: ["GET /channels/:id", ({ posts }, { params: [id] }) => channelPayload(posts.channel(id))],
  reopenThread: [
    "PATCH /channels/:id",
    ({ posts, threads }, { params: [id], body }) =>
      channelPayload(threads.reopenAsBot(posts.channel(id), body)),
  ],
  history: [
    "GET /channels/:id/messages",
    ({ posts }, { params: [id], query }) => posts.history(id, Object.fromEntries(query)).map(messagePayload),
  ],
  post: [
    "POST /channels/:id/messages",
    ({ posts }, { params: [id], body, uploads }) => messagePayload(posts.post(id, body, uploads)),
  ],
  getPost: [
    "GET /channels/:id/messages/:id",
    ({ posts }, { params: [channel, id] }) => messagePayload(posts.read(channel, id)),
  ],
  editPost: [
    "PATCH /channels/:id/messages/:id",
    ({ posts }, { params: [channel, id], body, uploads }) =>
      messagePayload(posts.edit(channel, id, body, uploads)),
  ],
  deletePost: [
    "DELETE /channels/:id/messages/:id",
    ({ posts, messages }, { params: [channel, id] }) => messages.delete(posts.message(channel, id)),
  ],
} satisfies Record<string, [string, Handler]>;

export type RouteName = keyof typeof ROUTES;

export interface MatchedRoute {
  readonly name: RouteName;
  readonly handle: Handler;
  readonly params: Call["params"];
  /** The interaction's token, on routes that take it in place of the bot's. */
  readonly token?: string;
}

const PARAMS = {
  ":id": "(\\d+)",
  ":app": `(${BOT.id})`,
  ":token": "(?<token>[^/]+)",
  ":instance": "([^/]+)",
  ":message": "(\\d+|@original)",
};

const MATCHERS = Object.entries(ROUTES).map(([name, [template, handle]]) => ({
  name: name as RouteName,
  handle,
  pattern: new RegExp(`^${template.replace(/:\w+/g, (param) => PARAMS[param as keyof typeof PARAMS])}$`),
}));

export function findRoute(method: string, path: string): MatchedRoute | undefined {
  const line = `${method} ${path}`;
  for (const { name, handle, pattern } of MATCHERS) {
    const match = pattern.exec(line);
    if (!match) continue;
    const [, first = "", second = "", third = ""] = match;
    return { name, handle, params: [first, second, third], token: match.groups?.token };
  }
  return undefined;
}
