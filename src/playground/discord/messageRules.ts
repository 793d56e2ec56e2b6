import { ButtonStyle, ComponentType, MessageFlags } from "discord.js";
import { z } from "zod";

/** Discord counts code points, not UTF-16 units. */
export function text(least: number, most: number): z.ZodString {
  return z
    .string()
    .min(least, `Must be between ${least} and ${most} in length.`)
    .superRefine((value, context) => {
      if (value.length <= most || [...value].length <= most) return;
      const message = `Must be ${most} or fewer in length.`;
      context.addIssue({ code: "too_big", origin: "string", maximum: most, message });
    });
}

export function allDifferent(values: readonly unknown[]): boolean {
  return new Set(values).size === values.length;
}

const webUrl = z.string().regex(/^https?:\/\/\S+$/, "Not a well formed URL.");
export const REFUSED_LINK = "URL_TYPE_INVALID_URL";
/** Other bots report that a button to localhost, or to any host without a dot, fails the whole message. */
const buttonUrl = webUrl.max(512).refine((url) => URL.canParse(url) && new URL(url).hostname.includes("."), {
  message: "Not a well formed URL.",
  params: { code: REFUSED_LINK },
});
const mediaUrl = z.string().regex(/^(https?|attachment):\/\/\S+$/, "Not a well formed URL.");

const embed = z.object({
  title: text(0, 256).nullish(),
  description: text(0, 4096).nullish(),
  url: webUrl.nullish(),
  color: z.int().min(0).max(0xffffff).nullish(),
  timestamp: z.iso.datetime({ offset: true }).nullish(),
  author: z.object({ name: text(1, 256) }).nullish(),
  footer: z.object({ text: text(1, 2048) }).nullish(),
  image: z.object({ url: mediaUrl }).nullish(),
  thumbnail: z.object({ url: mediaUrl }).nullish(),
  fields: z
    .array(z.object({ name: text(0, 256), value: text(0, 1024), inline: z.boolean().nullish() }))
    .max(25)
    .nullish(),
});

export type Embed = z.infer<typeof embed>;

/** The parts that count toward the 6,000 characters, in reading order. */
export function embedTexts({ author, title, description, fields, footer }: Embed): string[] {
  const inFields = (fields ?? []).flatMap(({ name, value }) => [name, value]);
  return [author?.name, title, description, ...inFields, footer?.text].flatMap((part) => part || []);
}

// A flag, a keycap, or pictographs with their modifiers and joiners.
const ONE_EMOJI = /^(\p{RI}{2}|[#*\d]\uFE0F?\u20E3|\p{ExtPict}(\uFE0F|\p{EMod}|\u200D\p{ExtPict})*)$/u;

const emoji = z
  .object({ id: z.string().nullish(), name: z.string().nullish() })
  .refine(({ id, name }) => id || ONE_EMOJI.test(name ?? ""), "Invalid emoji");

const button = z
  .object({
    type: z.literal(ComponentType.Button),
    style: z.int().min(ButtonStyle.Primary).max(ButtonStyle.Link),
    label: text(1, 80).nullish(),
    emoji: emoji.nullish(),
    custom_id: text(1, 100).nullish(),
    url: buttonUrl.nullish(),
    disabled: z.boolean().nullish(),
  })
  .refine(({ label, emoji }) => label || emoji, "A button needs a label or an emoji.")
  .refine(
    ({ style, url, custom_id }) => (style === ButtonStyle.Link ? url && !custom_id : custom_id && !url),
    "A link button has a url, and any other a custom_id.",
  );

const selectOption = z.object({
  label: text(1, 100),
  value: text(1, 100),
  description: text(0, 100).nullish(),
  emoji: emoji.nullish(),
  default: z.boolean().nullish(),
});

const select = z
  .object({
    type: z.literal(ComponentType.StringSelect),
    custom_id: text(1, 100),
    placeholder: text(0, 150).nullish(),
    min_values: z.int().min(0).max(25).nullish(),
    max_values: z.int().min(1).max(25).nullish(),
    disabled: z.boolean().nullish(),
    options: z.array(selectOption).min(1).max(25),
  })
  .refine(({ options }) => allDifferent(options.map(({ value }) => value)), "An option value is used twice.")
  .refine(({ options, max_values }) => (max_values ?? 1) <= options.length, "Fewer options than max_values.");

const row = z
  .object({
    type: z.literal(ComponentType.ActionRow),
    components: z
      .array(z.discriminatedUnion("type", [button, select]))
      .min(1)
      .max(5),
  })
  .refine(
    ({ components }) =>
      components.length === 1 || components.every(({ type }) => type === ComponentType.Button),
    "A select takes a whole row.",
  );

export type ButtonComponent = z.infer<typeof button>;
export type SelectComponent = z.infer<typeof select>;
export type ActionRow = z.infer<typeof row>;

const allowedMentions = z
  .object({
    parse: z.array(z.enum(["users", "roles", "everyone"])).nullish(),
    users: z.array(z.string()).max(100).nullish(),
    roles: z.array(z.string()).max(100).nullish(),
  })
  .refine(
    (allowed) => !allowed.parse?.some((kind) => kind !== "everyone" && allowed[kind]?.length),
    "A kind in parse excludes a list of that kind.",
  );

export type AllowedMentions = z.infer<typeof allowedMentions>;

export const messageBody = z.object({
  // First, so that this is the error that a Components V2 message gets.
  flags: z
    .int()
    .refine((flags) => !(flags & MessageFlags.IsComponentsV2), "The stand-in does not support Components V2.")
    .nullish(),
  content: text(0, 2000).nullish(),
  embeds: z
    .array(embed.refine((one) => embedTexts(one).length || one.image || one.thumbnail, "An embed is empty."))
    .max(10)
    .refine(
      (embeds) => [...embeds.flatMap(embedTexts).join("")].length <= 6000,
      "Embed size exceeds maximum size of 6000",
    )
    .nullish(),
  components: z
    .array(row)
    .max(5)
    .refine(
      (rows) =>
        allDifferent(rows.flatMap((one) => one.components.flatMap(({ custom_id }) => custom_id ?? []))),
      "Component custom id cannot be duplicated",
    )
    .nullish(),
  attachments: z
    .array(
      z.object({
        id: z.union([z.string(), z.int()]).transform(String),
        filename: text(1, 1024).nullish(),
        description: text(0, 1024).nullish(),
      }),
    )
    .max(10)
    .nullish(),
  allowed_mentions: allowedMentions.nullish(),
  nonce: z.union([text(0, 25), z.int()]).nullish(),
  enforce_nonce: z.boolean().nullish(),
});

export type MessageBody = z.infer<typeof messageBody>;

export const choice = z.object({ name: text(1, 100), value: z.union([text(0, 100), z.number()]) });

export type OptionChoice = z.infer<typeof choice>;
