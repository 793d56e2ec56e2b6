import { DiscordSDK } from "@discord/embedded-app-sdk";
import { ApiError } from "./call.js";
import type { Host } from "./host.js";

type Fields = Readonly<Record<string, string>>;

/** The SDK waits for ever, even for a client that has closed the connection. */
const PATIENCE_MS = 15_000;
const RETRY_WAITS_MS = [1000, 3000];
const LONGEST_SHARE = 1000;
const AGAIN = "Close the Activity and open it again, or use /play in chat.";

/** There can be only one, since it shakes hands when it is made and Discord answers once. */
let sdk: DiscordSDK | undefined;

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** The SDK rejects with plain objects, whose words are for developers. */
function orSay<T>(asking: Promise<T>, problem: string): Promise<T> {
  return asking.catch((cause: unknown) => Promise.reject(new Error(`${problem} ${AGAIN}`, { cause })));
}

function inTime<T>(asking: Promise<T>): Promise<T> {
  const late = pause(PATIENCE_MS).then(() => Promise.reject(new Error("no answer")));
  return orSay(Promise.race([asking, late]), "Discord does not answer.");
}

async function connect(clientId: string): Promise<DiscordSDK> {
  sdk ??= new DiscordSDK(clientId, { disableConsoleLogOverride: true });
  await sdk.ready();
  return sdk;
}

/** A code is good once, so each try asks for a new one. Discord asks the player's consent only the first time. */
async function signIn(discord: DiscordSDK, enter: (body: object) => Promise<Fields>): Promise<Fields> {
  const { clientId: client_id, instanceId } = discord;
  for (let tried = 0; ; tried++) {
    const { code } = await orSay(
      discord.commands.authorize({
        client_id,
        response_type: "code",
        state: "",
        prompt: "none",
        scope: ["identify"],
      }),
      "The board needs your permission to know who you are.",
    );
    try {
      return await enter({ code, instanceId });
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
  const { accessToken } = await signIn(discord, enter);
  // Only sharing needs this, so the game does not wait for it.
  const authenticated = inTime(discord.commands.authenticate({ access_token: accessToken })).then(
    Boolean,
    () => false,
  );
  return {
    async share(message) {
      if (message.length > LONGEST_SHARE || !(await authenticated)) return false;
      // An older client does not know the command.
      return discord.commands.shareLink({ message }).then(
        ({ success }) => success,
        () => false,
      );
    },
  };
}
