/** Features of the app that embeds the page. An ordinary browser tab has none. */
export interface Host {
  /** Whether the text was sent or copied. If not, the page copies it itself. */
  share?(text: string): Promise<boolean>;
}

/** Inside Discord the page must not be reloaded, and shares its history with Discord's own. */
export const isInDiscord = new URLSearchParams(globalThis.location?.search).has("frame_id");
