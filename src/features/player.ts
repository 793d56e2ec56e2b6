/** Who is asking, and where. There is no `guildId` in a DM, or on a server that the bot is not in. */
export interface Player {
  readonly userId: string;
  readonly guildId?: string | undefined;
  /** As Discord shows them there. It is the user's own text. */
  readonly name?: string | undefined;
  /** The locale in which they read. English if absent. */
  readonly language?: string | undefined;
}
