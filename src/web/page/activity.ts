import type { Host } from "./host.js";

/** Signs in inside Discord. `enter` posts to the Activity's door, and gives the door's `extra`. */
export async function enterActivity(
  settings: Readonly<Record<string, string>>,
  enter: (body: object) => Promise<Readonly<Record<string, string>>>,
): Promise<Host> {
  await enter(settings);
  return {};
}
