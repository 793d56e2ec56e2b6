import type { AutocompleteInteraction, ChatInputCommandInteraction } from "discord.js";
import { argumentsOf, type CommandDefinition, givenIn, type Suggestion } from "./command.js";
import type { Request } from "./request.js";
import { shortened } from "./text.js";

/** No label is as short as a cell's name, so a move costs no look-up. */
const SHORTEST_LABEL = 3;
const PUNCTUATION = /: | · | \(|, | [-–—] |…/g;
const MOST_STARTS = 3;

/** As Discord takes them. A value cannot be shortened, so one that is too long would sink the whole list. */
function asOffered(suggestions: readonly Suggestion[]): Suggestion[] {
  return suggestions
    .filter(({ value }) => value.length <= 100)
    .slice(0, 25)
    .map(({ name, value }) => ({ name: shortened(name, 100), value }));
}

export async function suggestionsFor(
  interaction: AutocompleteInteraction,
  definition: CommandDefinition,
  request: Request,
): Promise<Suggestion[]> {
  const { name, value } = interaction.options.getFocused(true);
  const asked = { ...request, given: givenIn(interaction) };
  return asOffered((await definition.options?.[name]?.suggest?.(asked, String(value))) ?? []);
}

/** The value of the suggestion that has this label. A label is looked for by its start, as its user would type it. */
async function valueBehind(text: string, suggest: (typed: string) => Promise<Suggestion[]>): Promise<string> {
  const starts = [...text.matchAll(PUNCTUATION)].map(({ index }) => text.slice(0, index));
  for (const typed of new Set([text, ...starts.slice(-MOST_STARTS).reverse(), starts[0] ?? "", ""])) {
    const offered = await suggest(typed);
    const found =
      offered.find(({ value }) => value === text) ?? offered.find(({ name }) => name.trim() === text);
    if (found) return found.value;
  }
  return text;
}

/** After a paste or a change of channel, Discord's clients send a suggestion's label in place of its value. */
export async function argumentsByValue(
  interaction: ChatInputCommandInteraction,
  definition: CommandDefinition,
  request: Request,
): Promise<ReturnType<typeof argumentsOf>> {
  const args = { ...argumentsOf(interaction, definition) };
  for (const [name, { suggest }] of Object.entries(definition.options ?? {})) {
    const text = args[name];
    if (!suggest || typeof text !== "string" || text.length < SHORTEST_LABEL) continue;
    const asked = { ...request, given: givenIn(interaction) };
    args[name] = await valueBehind(text, async (typed) => asOffered(await suggest(asked, typed)));
  }
  return args;
}
