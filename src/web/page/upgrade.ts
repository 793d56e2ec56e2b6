import { isInDiscord } from "./host.js";
import { readStored, writeStored } from "./storage.js";

/** True if the server has a different build of the page, and this tab could not reload to get it. */
export let isOutdated = false;

/** `build` is the server's. A reload loses nothing, since the session, the game and its waiting moves are stored. */
export function reloadIfOutdated(build: string | null): void {
  const own = document.querySelector("meta[name=build]")?.getAttribute("content");
  if (!build || build === own) return;
  // Once for each build, since old and new processes may answer in turn for a while.
  const tried = readStored<string[]>("tab", "builds") ?? [];
  const mayReload = !isInDiscord && !tried.includes(build) && writeStored("tab", "builds", [...tried, build]);
  // The response is handled first, so that the reload returns to a game that has just been opened.
  if (mayReload) setTimeout(() => location.reload());
  else isOutdated = true;
}
