import {
  type APIApplication,
  ApplicationFlags,
  ApplicationIntegrationType,
  OAuth2Scopes,
  PermissionsBitField,
  Routes,
  UserFlags,
} from "discord.js";
import { rootCause } from "../../db/errors.js";
import { isUnauthorized, restFor } from "../../discord/application.js";
import type { Connection } from "../../discord/login.js";
import { inviteLink, rightsToPost } from "../../discord/rights.js";
import type { WebSettings } from "../settings.js";
import { wrongTokenAdvice } from "../wrongToken.js";
import type { Finding } from "./finding.js";

const { GuildInstall, UserInstall } = ApplicationIntegrationType;
const MAX_SERVERS_UNVERIFIED = 100;
const VERIFICATION_REMINDER_AT = 75;

const isVerified = ({ bot }: APIApplication): boolean =>
  Boolean(((bot?.public_flags ?? 0) | (bot?.flags ?? 0)) & UserFlags.VerifiedBot);

async function fetchApplication(connection: Connection): Promise<APIApplication> {
  try {
    return (await restFor(connection).get(Routes.currentApplication())) as APIApplication;
  } catch (error) {
    if (isUnauthorized(error)) throw new Error(wrongTokenAdvice(connection.token));
    throw new Error(`cannot reach ${connection.apiUrl ? "DISCORD_API_URL" : "Discord"}: ${rootCause(error)}`);
  }
}

/** The profile's Add App button follows the Default Install Settings, not our link. */
function* checkDefaultInstall(application: APIApplication): Generator<Finding> {
  const params =
    application.integration_types_config?.[GuildInstall]?.oauth2_install_params ?? application.install_params;
  if (application.custom_install_url || (!params && !application.bot_public)) return;
  const where = "under Installation, Default Install Settings, Guild Install";
  const missing = new PermissionsBitField(BigInt(params?.permissions ?? 0)).missing(
    rightsToPost({ inThread: false }),
  );
  const rights = missing.map((name) => name.replace(/\B[A-Z]/g, " $&")).join(", ");
  if (!params?.scopes.includes(OAuth2Scopes.Bot)) {
    yield [
      "note",
      `Add App gives a server no bot, so no daily post or leaderboard: ${where}, add the scope bot${rights && `, with ${rights}`}`,
    ];
  } else if (rights) yield ["note", `a bot added with Add App cannot post: ${where}, add ${rights}`];
}

function* checkInstallation(application: APIApplication): Generator<Finding> {
  const { id, integration_types_config: installs, approximate_guild_count: servers = 0 } = application;
  if (application.interactions_endpoint_url)
    yield [
      "FAIL",
      "commands would never arrive: in the Developer Portal, clear the Interactions Endpoint URL",
    ];
  if (application.bot_require_code_grant)
    yield ["FAIL", "nobody can invite the bot: under Bot, turn off Requires OAuth2 Code Grant"];
  for (const [type, name] of [
    [GuildInstall, "Guild Install"],
    [UserInstall, "User Install"],
  ] as const)
    if (installs && !(type in installs))
      yield ["FAIL", `in the Developer Portal, open Installation and tick ${name}`];

  const query = new URLSearchParams({
    client_id: id,
    integration_type: String(UserInstall),
    scope: OAuth2Scopes.ApplicationsCommands,
  });
  yield ["ok", `the user-install link, to play anywhere: https://discord.com/oauth2/authorize?${query}`];
  yield* checkDefaultInstall(application);
  yield application.bot_public
    ? ["ok", "Public Bot is on, so anyone can add it to a server. The switch is under Bot"]
    : ["note", "Public Bot is off, so only you can add it to a server. The switch is under Bot"];
  if (isVerified(application)) return;
  yield [
    servers >= VERIFICATION_REMINDER_AT ? "note" : "ok",
    `it is on about ${servers} servers, and needs Discord's verification to be on more than ${MAX_SERVERS_UNVERIFIED}`,
  ];
}

async function acceptsSecret(connection: Connection, id: string, secret: string): Promise<boolean> {
  const body = new URLSearchParams({
    grant_type: "client_credentials",
    scope: OAuth2Scopes.Identify,
    client_id: id,
    client_secret: secret,
  });
  const headers = { "content-type": "application/x-www-form-urlencoded" };
  try {
    await restFor(connection).post(Routes.oauth2TokenExchange(), {
      auth: false,
      passThroughBody: true,
      headers,
      body: String(body),
    });
    return true;
  } catch (error) {
    if (isUnauthorized(error)) return false;
    throw error;
  }
}

async function* checkActivity(
  connection: Connection,
  application: APIApplication,
  web: WebSettings | undefined,
): AsyncGenerator<Finding> {
  const isEnabled = Boolean(application.flags & ApplicationFlags.Embedded);
  if (!web?.clientSecret) {
    if (isEnabled)
      yield ["note", "Activities are enabled, but the Activity needs PUBLIC_URL and DISCORD_CLIENT_SECRET"];
    return;
  }
  const problems = [
    !(await acceptsSecret(connection, application.id, web.clientSecret)) &&
      "Discord does not accept DISCORD_CLIENT_SECRET. It is under OAuth2 in the Developer Portal",
    !isEnabled &&
      "DISCORD_CLIENT_SECRET is set, but there is no Activity: under Activities, Settings, tick Enable Activities",
  ].filter((problem) => problem !== false);
  for (const problem of problems) yield ["FAIL", problem];
  if (application.redirect_uris?.length === 0)
    yield [
      "note",
      "the Activity needs a redirect under OAuth2. It is never visited, so https://127.0.0.1 will do",
    ];
  if (problems.length > 0) return;
  const target = web.publicUrl.replace(/^\w+:\/\//, "");
  yield [
    "ok",
    `the Activity is set up, if its URL Mapping leads from / to ${target}. It is untried on the live service`,
  ];
  if (!isVerified(application))
    yield [
      "note",
      "until the app is verified, the Activity opens only for its team and testers, on servers of under 25 members",
    ];
}

export async function* checkDiscord(
  connection: Connection | undefined,
  web: WebSettings | undefined,
): AsyncGenerator<Finding> {
  if (!connection) return yield ["ok", "DISCORD_TOKEN is not set, so `hexasort start` runs the playground"];
  const application = await fetchApplication(connection);
  yield ["ok", `the token belongs to ${application.name}. Invite it: ${inviteLink(application.id)}`];
  yield* checkInstallation(application);
  yield* checkActivity(connection, application, web);
}
