import type { VNode } from "preact";
import type { ChatView, ShownEmbed, ShownFile, ShownMessage } from "../server/view.js";
import type { ChatProps } from "./chatState.js";
import { Controls } from "./controls.js";
import { formatTime, RichText } from "./richText.js";

function Picture({ file, className = "picture" }: { file: ShownFile; className?: string }): VNode {
  return (
    <a class={className} href={file.path} target="_blank" rel="noreferrer">
      <img src={file.path} alt={file.description ?? file.name} />
    </a>
  );
}

function File({ file }: { file: ShownFile }): VNode {
  if (file.contentType.startsWith("image/")) return <Picture file={file} />;
  return (
    <div class="file">
      <a href={file.path} download={file.name}>
        {file.name}
      </a>
      <div class="subtext">{(file.bytes / 1024).toFixed(1)} KB</div>
    </div>
  );
}

function fileOf(media: ShownEmbed["image"], files: readonly ShownFile[]): ShownFile | undefined {
  return files.find(({ name }) => media?.url === `attachment://${name}`);
}

function Embed({
  embed,
  files,
  view,
}: {
  embed: ShownEmbed;
  files: readonly ShownFile[];
  view: ChatView;
}): VNode {
  const { author, title, description, fields, color, timestamp } = embed;
  const image = fileOf(embed.image, files);
  const thumbnail = fileOf(embed.thumbnail, files);
  const footer = [embed.footer?.text, timestamp && formatTime(Date.parse(timestamp), "f")]
    .filter(Boolean)
    .join(" • ");
  return (
    <div
      class={image ? "embed pictured" : "embed"}
      style={color ? { "--colour": `#${color.toString(16).padStart(6, "0")}` } : {}}
    >
      {thumbnail && <Picture file={thumbnail} className="thumbnail" />}
      {author && <div class="field-name">{author.name}</div>}
      {title && <RichText text={title} view={view} className="title" />}
      {description && <RichText text={description} view={view} />}
      {fields?.[0] && (
        <div class="fields">
          {fields.map(({ name, value, inline }) => (
            <div class={inline ? "inline" : ""}>
              <RichText text={name} view={view} className="field-name" />
              <RichText text={value} view={view} />
            </div>
          ))}
        </div>
      )}
      {image && <Picture file={image} />}
      {footer && <div class="footer">{footer}</div>}
    </div>
  );
}

export function MessageView({ chat, view, message }: ChatProps & { message: ShownMessage }): VNode {
  const { id, cause, content, embeds, files, ephemeral, loading, createdAt } = message;
  const embedded = embeds.flatMap(({ image, thumbnail }) => [fileOf(image, files), fileOf(thumbnail, files)]);
  return (
    <article
      id={`message-${id}`}
      class={ephemeral ? "message ephemeral" : "message"}
      aria-busy={chat.busy.has(id)}
    >
      {cause?.command && (
        <div class="cause">
          {cause.user.name} used <span class="mention">/{cause.command}</span>
        </div>
      )}
      <img class="avatar" src="icon.svg" alt="" />
      <div class="body">
        <div class="byline">
          <strong>{view.bot.name}</strong>
          <span class="badge">APP</span>
          <time>
            {formatTime(createdAt, "d")}, {formatTime(createdAt, "t")}
          </time>
        </div>
        {loading && <div class="thinking">{view.bot.name} is thinking…</div>}
        {content && <RichText text={content} view={view} />}
        {files
          .filter((file) => !embedded.includes(file))
          .map((file) => (
            <File file={file} />
          ))}
        {embeds.map((embed) => (
          <Embed embed={embed} files={files} view={view} />
        ))}
        <Controls chat={chat} message={message} />
        {ephemeral && (
          <div class="private">
            Only you can see this •{" "}
            <button type="button" onClick={() => chat.act({ type: "dismiss", messageId: id })}>
              Dismiss message
            </button>
          </div>
        )}
      </div>
    </article>
  );
}
