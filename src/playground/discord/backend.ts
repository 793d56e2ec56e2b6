import type { Server } from "node:http";
import { Activities } from "./activities.js";
import { ChannelPosts } from "./channelPosts.js";
import type { RegisteredCommand } from "./commands.js";
import { Gateway } from "./gateway.js";
import { Interactions } from "./interactions.js";
import type { DiscordLimits } from "./limits.js";
import { MessageStore } from "./messageStore.js";
import { Threads } from "./threads.js";
import { World } from "./world.js";

/** All of the stand-in's state. The bot reaches it through REST, and simulated users call it directly. */
export interface Backend {
  readonly limits: DiscordLimits;
  readonly world: World;
  readonly gateway: Gateway;
  readonly messages: MessageStore;
  readonly threads: Threads;
  readonly posts: ChannelPosts;
  readonly interactions: Interactions;
  readonly activities: Activities;
  commands: readonly RegisteredCommand[];
  commandPuts: number;
}

interface Settings {
  readonly origin: string;
  readonly token: string;
  readonly shards: number;
  readonly limits: DiscordLimits;
  readonly now: () => number;
}

export function createBackend(server: Server, { origin, token, shards, limits, now }: Settings): Backend {
  const world = new World(now);
  const gateway = new Gateway(server, world, { url: origin.replace("http", "ws"), token, shards, limits });
  const messages = new MessageStore(origin, now);
  const activities = new Activities(world);
  const threads = new Threads(world, gateway);
  const parts = { limits, world, gateway, messages, threads, activities };
  const interactions = new Interactions(parts, now);
  return {
    ...parts,
    interactions,
    posts: new ChannelPosts(world, messages, threads, limits),
    commands: [],
    commandPuts: 0,
  };
}
