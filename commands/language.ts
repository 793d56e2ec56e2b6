import { command } from "../src/discord/command.js";
import { languageCodes, sayIn } from "../src/text/languages.js";

const AUTOMATIC = "auto";
const MOST_CHOICES = 25;

export const languageCommand = command("anywhere", {
  name: "language",
  description: "command-language",
  options: {
    language: {
      type: "string",
      description: "command-language-option",
      required: true,
      get choices() {
        const named = languageCodes().map((value) => ({ name: sayIn(value)("language-name"), value }));
        return [{ name: "command-language-automatic", value: AUTOMATIC }, ...named].slice(0, MOST_CHOICES);
      },
    },
  },
  async run({ services, player, locale }, { language }) {
    const chosen = language === AUTOMATIC ? null : sayIn(language).language;
    await services.languages.choose(player.userId, chosen);
    const say = sayIn(chosen ?? locale);
    return {
      content: say(chosen ? "chat-language-chosen" : "chat-language-automatic", {
        language: say("language-name"),
      }),
    };
  },
});
