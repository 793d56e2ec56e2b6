import { isInDiscord } from "./host.js";
import { recall, remember } from "./storage.js";

/** Whether the server has another page than this one, which could not be loaded in its place. */
export let isOutdated = false;

/** Takes note of the build that an answer names. A reload loses nothing: the session, the game and its waiting moves are stored. */
export function noteBuild(build: string | null): void {
  const own = document.querySelector("meta[name=build]")?.getAttribute("content");
  if (!build || build === own) return;
  // Once for each build, since old and new processes may answer in turn for a while.
  const tried = recall<string[]>("tab", "builds") ?? [];
  const mayReload = !isInDiscord && !tried.includes(build) && remember("tab", "builds", [...tried, build]);
  // The answer is taken in first, so that a game which has just been opened is the one that comes back.
  if (mayReload) setTimeout(() => location.reload());
  else isOutdated = true;
}
