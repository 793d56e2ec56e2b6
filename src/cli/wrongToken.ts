import { WRONG_TOKEN } from "../discord/login.js";

/** The Developer Portal shows these near the token, each with a Copy button. */
const LOOK_ALIKES: readonly [RegExp, string][] = [
  [/^\d{17,20}$/, "Application ID"],
  [/^[\da-f]{64}$/, "Public Key"],
  [/^[\w-]{32}$/, "Client Secret"],
];

/** Why Discord may have refused this token. */
export function wrongTokenAdvice(token: string): string {
  const other = LOOK_ALIKES.find(([shape]) => shape.test(token))?.[1];
  return other
    ? `Discord does not accept DISCORD_TOKEN, which looks like the ${other}. The token is under Bot in the Developer Portal.`
    : WRONG_TOKEN;
}
