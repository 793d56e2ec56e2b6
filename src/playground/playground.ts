import { createServer, type Server } from "node:http";
import { closeServer, listenOnLoopback } from "./loopback.js";
import { Chat } from "./page/chat.js";
import { Clock } from "./page/clock.js";
import { pageHandler } from "./page/server.js";
import { StandIn } from "./standIn.js";

const DEFAULT_PORT = 3000;

export interface Playground {
  /** The page's address. */
  readonly url: string;
  /** With `token`, what the bot needs to log in. */
  readonly apiUrl: string;
  readonly token: string;
  /** The bot must run on this clock, which the page can move on by a day. */
  readonly clock: Clock;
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
  const clock = new Clock(clockFile);
  const discord = await StandIn.start({ record: false, now: clock.now });
  const server = createServer(pageHandler(new Chat(discord, clock)));
  const close = async (): Promise<void> => {
    await Promise.all([closeServer(server), discord.close()]);
  };
  try {
    return { url: await listen(server, port), apiUrl: discord.apiUrl, token: discord.token, clock, close };
  } catch (error) {
    await close();
    throw error;
  }
}
