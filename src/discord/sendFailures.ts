// What Discord's errors mean for a post, an edit or a reminder.
import { RESTJSONErrorCodes as Code, DiscordAPIError } from "discord.js";
import type { Delivery, EditOutcome, ReminderDelivery } from "../features/discordSender.js";
import { hasCode } from "./answerApi.js";

/** Discord has answered, and said no. A 401 is about the token, and a 408 or 429 about the moment. */
function isRefusal(err: unknown): err is DiscordAPIError {
  return err instanceof DiscordAPIError && err.status < 500 && ![401, 408, 429].includes(err.status);
}

export function postFailure(err: unknown): Delivery {
  if (!isRefusal(err)) return "unsure";
  if (hasCode(err, Code.UnknownChannel, Code.UnknownGuild)) return "gone";
  const filters = [
    Code.MessageWasBlockedByAutomaticModeration,
    Code.TitleWasBlockedByAutomaticModeration,
    Code.MessageBlockedByHarmfulLinksFilter,
  ];
  if (hasCode(err, ...filters)) return "blocked";
  return err.status === 403 || hasCode(err, Code.ThreadLocked) ? "forbidden" : "refused";
}

export function editFailure(err: unknown): EditOutcome | "blocked" {
  if (hasCode(err, Code.UnknownMessage)) return "ended";
  const failure = postFailure(err);
  return failure === "gone" ? "ended" : failure === "blocked" ? failure : "failed";
}

export function reminderFailure(err: unknown): ReminderDelivery["delivery"] {
  if (hasCode(err, Code.OpeningDirectMessagesTooFast)) return "too-fast";
  const closed = [
    Code.CannotSendMessagesToThisUser,
    Code.CannotSendMessagesToThisUserDueToHavingNoMutualGuilds,
    Code.UnknownUser,
  ];
  if (hasCode(err, ...closed)) return "closed";
  return isRefusal(err) ? "refused" : "unsure";
}
