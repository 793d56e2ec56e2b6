// For a server whose AutoMod blocks somebody's name.
import { nameless } from "../features/challenge/race.js";
import type { DailyPost, LiveContent, Recap } from "../features/discordSender.js";
import type { Named } from "../features/leaderboard/names.js";

/** One player's name must not cost the server its post. Undefined if the post has none. */
export function withoutNames(post: DailyPost): DailyPost | undefined {
  let hadNames = false;
  const unnamed = <Row extends Named<object>>(rows: readonly Row[]): Row[] => {
    hadNames ||= rows.some(({ name }) => name);
    return rows.map((row) => ({ ...row, name: undefined }));
  };
  const page = (results: Recap["results"]): Recap["results"] => ({ ...results, rows: unnamed(results.rows) });
  const { recap, crowning, soFar } = post;
  const bare = {
    ...post,
    recap: recap && { ...recap, results: page(recap.results) },
    crowning: crowning && { ...crowning, named: unnamed(crowning.named) },
    soFar: soFar && { ...soFar, results: page(soFar.results), playing: unnamed(soFar.playing) },
  };
  return hadNames ? bare : undefined;
}

export function contentWithoutNames(content: LiveContent): LiveContent | undefined {
  if (content.kind === "challenge") return { ...content, race: nameless(content.race) };
  const post = content.kind === "post" && withoutNames(content.post);
  return post ? { kind: "post", post } : undefined;
}
