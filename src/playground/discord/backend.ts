import type { Activities } from "./activities.js";
import type { ChannelPosts } from "./channelPosts.js";
import type { Command } from "./commands.js";
import type { Gateway } from "./gateway.js";
import type { Interactions } from "./interactions.js";
import type { Limits } from "./limits.js";
import type { MessageStore } from "./messageStore.js";
import type { World } from "./world.js";

/** The state that the bot reaches through REST, and users through the driver. */
export interface Backend {
  readonly limits: Limits;
  readonly world: World;
  readonly gateway: Gateway;
  readonly messages: MessageStore;
  readonly posts: ChannelPosts;
  readonly interactions: Interactions;
  readonly activities: Activities;
  commands: readonly Command[];
  commandPuts: number;
}
