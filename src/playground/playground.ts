import { createServer, type Server } from "node:http";
import type { Services } from "../features/services.js";
import { activitySignIn } from "../web/activity/signIn.js";
import { boardListener } from "../web/server/server.js";
import { closeServer, listenOnLoopback } from "./loopback.js";
import { Chat } from "./server/chat.js";
import { PlaygroundClock } from "./server/clock.js";
import { type Mounts, pageHandler } from "./server/server.js";
import { StandIn } from "./standIn.js";

const DEFAULT_PORT = 3000;

export interface Playground {
  /** The page's address. */
  readonly url: string;
  /** The bot logs in with this address and `token`. */
  readonly apiUrl: string;
  readonly token: string;
  readonly clientSecret: string;
  /** The bot's public URL. */
  readonly boardUrl: string;
  readonly discord: StandIn;
  /** The bot must run on this clock, which the page can move on by a day. */
  readonly clock: PlaygroundClock;
  /** Serves the web board at `boardUrl`, and as the app's Activity. Call it before the bot logs in. */
  mountBoard(services: Services): void;
  /** Does the owner's part in the Developer Portal: enables Activities, and maps them to this address. */
  mapActivity(url: string): void;
  close(): Promise<void>;
}

interface PlaygroundOptions {
  /** Default: 3000, or if that is taken, a free one. */
  readonly port?: number;
  /** Where the number of skipped days outlives a restart. */
  readonly clockFile?: string;
}

async function listen(server: Server, port: number | undefined): Promise<string> {
  try {
    return await listenOnLoopback(server, port ?? DEFAULT_PORT);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
    if (port === undefined) return listenOnLoopback(server, 0);
    throw new Error(`The playground's port ${port} is taken. Choose another, or 0 for any free one.`);
  }
}

/** Serves the chat page over a stand-in for Discord. */
export async function startPlayground({ port, clockFile }: PlaygroundOptions = {}): Promise<Playground> {
  const clock = new PlaygroundClock(clockFile);
  const discord = await StandIn.start({ record: false, now: clock.now });
  const chat = new Chat(discord, clock);
  const mounts: Mounts = {};
  const server = createServer(pageHandler(chat, mounts));
  const close = async (): Promise<void> => {
    await Promise.all([closeServer(server), discord.close()]);
  };
  const url = await listen(server, port).catch(async (error: unknown) => {
    await close();
    throw error;
  });

  const { apiUrl, token, clientSecret } = discord;
  const boardUrl = `${url}/board`;
  const mapActivity = (target: string): void => {
    discord.enableActivities();
    mounts.activityUrl = target;
  };
  const mountBoard = (services: Services): void => {
    const activity = activitySignIn({ apiUrl, token, clientSecret }, services.context.log);
    mounts.board = boardListener(services, { signInMethods: [chat.signInMethod, activity] });
    chat.useServices(services);
    mapActivity(boardUrl);
  };
  return { url, boardUrl, apiUrl, token, clientSecret, discord, clock, mountBoard, mapActivity, close };
}
