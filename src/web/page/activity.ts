import { DiscordSDK } from "@discord/embedded-app-sdk";
// Import only types from say.js: code that this file shares with the page becomes a separate chunk, which adds bytes.
import type { Phrase } from "../../text/say.js";
import { ApiError, PageError } from "./errors.js";
import type { Host } from "./host.js";

type Fields = Readonly<Record<string, string>>;

/** The SDK waits for ever, even for a client that has closed the connection. */
const TIMEOUT_MS = 15_000;
const RETRY_WAITS_MS = [1000, 3000];
const MAX_SHARE_LENGTH = 1000;

/** There is only one instance: it sends the handshake when it is created, and Discord answers only once. */
let sdk: DiscordSDK | undefined;
/** Set by the first sign-in. Discord's client refuses to authorize twice, so later sessions come from the ticket. */
let signedIn: { readonly ticket: string | undefined; readonly host: Host } | undefined;

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** The SDK rejects with plain objects meant for developers. This replaces them with a message for the player. */
function failWith<T>(request: Promise<T>, problem: Phrase): Promise<T> {
  return request.catch((cause: unknown) => Promise.reject(new PageError(problem, { cause })));
}

function withTimeout<T>(request: Promise<T>): Promise<T> {
  const timeout = sleep(TIMEOUT_MS).then(() => Promise.reject(new Error("no answer")));
  return failWith(Promise.race([request, timeout]), { key: "page-activity-silent" });
}

async function connect(clientId: string): Promise<DiscordSDK> {
  sdk ??= new DiscordSDK(clientId, { disableConsoleLogOverride: true });
  await sdk.ready();
  return sdk;
}

/** A code can be used once, so each try asks for a new one. Discord asks for consent only the first time. */
async function signIn(discord: DiscordSDK, postSignIn: (body: object) => Promise<Fields>): Promise<Fields> {
  const { clientId: client_id, instanceId } = discord;
  let code: string | undefined;
  for (let tried = 0; ; tried++) {
    if (!signedIn) {
      const options = { client_id, response_type: "code", state: "", prompt: "none" } as const;
      const request = discord.commands.authorize({ ...options, scope: ["identify"] });
      // If the client gives no second code, the first may still be unspent.
      ({ code } = await (code
        ? request.catch(() => ({ code }))
        : failWith(request, { key: "page-activity-permission" })));
    }
    try {
      return await postSignIn({ code, ticket: signedIn?.ticket, instanceId });
    } catch (error) {
      const waitMs = RETRY_WAITS_MS[tried];
      if (!(error instanceof ApiError && error.isTemporary) || waitMs === undefined) throw error;
      await sleep(Math.max(waitMs, error.retryAfterMs));
    }
  }
}

/** Signs in inside Discord. `postSignIn` posts to the server, and returns the session's `extra`. */
export async function signInToActivity(
  { clientId = "" }: Fields,
  postSignIn: (body: object) => Promise<Fields>,
): Promise<Host> {
  const discord = await withTimeout(connect(clientId));
  const { accessToken, ticket } = await signIn(discord, postSignIn);
  if (signedIn) return signedIn.host;
  // Only sharing needs this, so the game does not wait for it.
  const authenticated = withTimeout(discord.commands.authenticate({ access_token: accessToken })).then(
    Boolean,
    () => false,
  );
  const host: Host = {
    async share(message) {
      if (message.length > MAX_SHARE_LENGTH || !(await authenticated)) return false;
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
