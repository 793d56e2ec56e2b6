import { element } from "./dom.js";
import { formatTime, richText } from "./richText.js";

const BUTTON = 2;
const BUTTON_STYLES = { 1: "primary", 2: "secondary", 3: "success", 4: "danger", 5: "secondary" };

function picture({ path, description, name }, className = "picture") {
  return element(
    "a",
    { className, href: path, target: "_blank" },
    element("img", { src: path, alt: description ?? name }),
  );
}

function drawFile(file) {
  if (file.contentType.startsWith("image/")) return picture(file);
  const link = element("a", { href: file.path, download: file.name }, file.name);
  const size = element("div", { className: "subtext" }, `${(file.bytes / 1024).toFixed(1)} KB`);
  return element("div", { className: "file" }, link, size);
}

function fileOf(media, files) {
  return files.find(({ name }) => media?.url === `attachment://${name}`);
}

function drawEmbed(embed, files, view) {
  const image = fileOf(embed.image, files);
  const thumbnail = fileOf(embed.thumbnail, files);
  const fields = (embed.fields ?? []).map(({ name, value, inline }) =>
    element(
      "div",
      { className: inline ? "inline" : "" },
      richText(name, view, "field-name"),
      richText(value, view),
    ),
  );
  const footer = [embed.footer?.text, embed.timestamp && formatTime(embed.timestamp, "f")]
    .filter(Boolean)
    .join(" • ");
  const drawn = element(
    "div",
    { className: "embed" },
    thumbnail && picture(thumbnail, "thumbnail"),
    embed.author && element("div", { className: "field-name" }, embed.author.name),
    embed.title && richText(embed.title, view, "title"),
    embed.description && richText(embed.description, view),
    fields.length > 0 && element("div", { className: "fields" }, fields),
    image && picture(image),
    footer && element("div", { className: "footer" }, footer),
  );
  if (embed.color) drawn.style.setProperty("--colour", `#${embed.color.toString(16).padStart(6, "0")}`);
  return drawn;
}

function caption({ emoji, label }) {
  return [emoji?.name, label].filter(Boolean).join(" ");
}

function drawButton(button, act) {
  const className = `button ${BUTTON_STYLES[button.style]}`;
  if (button.url) {
    return element(
      "a",
      { className, href: button.url, target: "_blank", rel: "noreferrer" },
      `${caption(button)} ↗`,
    );
  }
  const onclick = () => act({ type: "press", customId: button.custom_id });
  return element(
    "button",
    { className, type: "button", disabled: button.disabled, onclick },
    caption(button),
  );
}

function drawSelect({ custom_id: customId, placeholder, options, disabled }, act) {
  const prompt = placeholder ?? "Make a selection";
  const onchange = ({ target }) => {
    act({ type: "select", customId, value: target.value });
    // So that the same option can be picked again if the message stays as it is.
    target.selectedIndex = options.findIndex((option) => option.default) + 1;
  };
  const items = options.map((option) => {
    const text = [caption(option), option.description].filter(Boolean).join(" — ");
    return element("option", { value: option.value, selected: option.default }, text);
  });
  const first = element("option", { value: "", hidden: true }, prompt);
  return element("select", { ariaLabel: prompt, disabled, onchange }, first, items);
}

function drawRow({ components }, act) {
  const controls = components.map((control) =>
    (control.type === BUTTON ? drawButton : drawSelect)(control, act),
  );
  return element("div", { className: "row" }, controls);
}

/** `act` is given what the user does with the message. */
export function drawMessage(message, view, act) {
  const { cause, content, embeds, files, components, ephemeral } = message;
  const embedded = embeds.flatMap(({ image, thumbnail }) => [fileOf(image, files), fileOf(thumbnail, files)]);
  const byline = element(
    "div",
    { className: "byline" },
    element("strong", {}, view.bot.name),
    element("span", { className: "badge" }, "APP"),
    element("time", {}, `${formatTime(message.createdAt, "d")}, ${formatTime(message.createdAt, "t")}`),
  );
  const dismiss = element(
    "button",
    { type: "button", onclick: () => act({ type: "dismiss" }) },
    "Dismiss message",
  );
  const body = element(
    "div",
    { className: "body" },
    byline,
    message.loading && element("div", { className: "thinking" }, `${view.bot.name} is thinking…`),
    content && richText(content, view),
    files.filter((file) => !embedded.includes(file)).map(drawFile),
    embeds.map((embed) => drawEmbed(embed, files, view)),
    components.map((row) => drawRow(row, act)),
    ephemeral && element("div", { className: "private" }, "Only you can see this • ", dismiss),
  );
  const command = cause?.command && element("span", { className: "mention" }, `/${cause.command}`);
  return element(
    "article",
    { className: ephemeral ? "message ephemeral" : "message" },
    command && element("div", { className: "cause" }, `${cause.user.name} used `, command),
    element("img", { className: "avatar", src: "icon.svg", alt: "" }),
    body,
  );
}
