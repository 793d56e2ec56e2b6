import { DiscordSDK } from "@discord/embedded-app-sdk";
// Only types come from say.js: whatever this file shares with the page becomes a file of its own, which packs worse.
import type { Phrase } from "../../text/say.js";
import { ApiError, PageError } from "./errors.js";
import type { Host } from "./host.js";

type Fields = Readonly<Record<string, string>>;

/** The SDK waits for ever, even for a client that has closed the connection. */
const PATIENCE_MS = 15_000;
const RETRY_WAITS_MS = [1000, 3000];
const LONGEST_SHARE = 1000;

/** There can be only one, since it shakes hands when it is made and Discord answers once. */
let sdk: DiscordSDK | undefined;
/** From the first sign-in. The client refuses to authorize again, so its ticket renews the session. */
let signedIn: { readonly ticket: string | undefined; readonly host: Host } | undefined;

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** The SDK rejects with plain objects, whose words are for developers. */
function orSay<T>(asking: Promise<T>, problem: Phrase): Promise<T> {
  return asking.catch((cause: unknown) => Promise.reject(new PageError(problem, { cause })));
}

function inTime<T>(asking: Promise<T>): Promise<T> {
  const late = pause(PATIENCE_MS).then(() => Promise.reject(new Error("no answer")));
  return orSay(Promise.race([asking, late]), { key: "page-activity-silent" });
}

async function connect(clientId: string): Promise<DiscordSDK> {
  sdk ??= new DiscordSDK(clientId, { disableConsoleLogOverride: true });
  await sdk.ready();
  return sdk;
}

/** A code is good once, so each try asks for a new one. Discord asks the player's consent only the first time. */
async function signIn(discord: DiscordSDK, enter: (body: object) => Promise<Fields>): Promise<Fields> {
  const { clientId: client_id, instanceId } = discord;
  let code: string | undefined;
  for (let tried = 0; ; tried++) {
    if (!signedIn) {
      const asked = { client_id, response_type: "code", state: "", prompt: "none" } as const;
      const asking = discord.commands.authorize({ ...asked, scope: ["identify"] });
      // If the client gives no second code, the first may still be unspent.
      ({ code } = await (code
        ? asking.catch(() => ({ code }))
        : orSay(asking, { key: "page-activity-permission" })));
    }
    try {
      return await enter({ code, ticket: signedIn?.ticket, instanceId });
    } catch (error) {
      const waitMs = RETRY_WAITS_MS[tried];
      if (!(error instanceof ApiError && error.mayPass) || waitMs === undefined) throw error;
      await pause(Math.max(waitMs, error.retryAfterMs));
    }
  }
}

/** Signs in inside Discord. `enter` posts to the Activity's door, and gives the door's `extra`. */
export async function enterActivity(
  { clientId = "" }: Fields,
  enter: (body: object) => Promise<Fields>,
): Promise<Host> {
  const discord = await inTime(connect(clientId));
  const { accessToken, ticket } = await signIn(discord, enter);
  if (signedIn) return signedIn.host;
  // Only sharing needs this, so the game does not wait for it.
  const authenticated = inTime(discord.commands.authenticate({ access_token: accessToken })).then(
    Boolean,
    () => false,
  );
  const host: Host = {
    async share(message) {
      if (message.length > LONGEST_SHARE || !(await authenticated)) return false;
      // An older client does not know the command.
      return discord.commands.shareLink({ message }).then(
        ({ success }) => success,
        () => false,
      );
    },
  };
  signedIn = { ticket, host };
  return host;
}
