import { byId } from "./dom.js";
import { drawMessage } from "./message.js";

const NEAR_END_PX = 80;
const LONG_SCREENS = 1.3;
const list = byId("messages");
const scroller = byId("scroller");

/** By message id: its element, and the JSON that it was drawn from. */
let drawn = new Map();

export function scrollToEnd() {
  scroller.scrollTop = scroller.scrollHeight;
}

/** A long message, such as the rules, is read from its top. A board that nearly fits keeps its buttons in view. */
export function reveal(messageId) {
  const article = drawn.get(messageId)?.article;
  if (article?.offsetHeight > LONG_SCREENS * scroller.clientHeight) article.scrollIntoView();
  else scrollToEnd();
}

export function isBusy(messageId) {
  return drawn.get(messageId)?.article.ariaBusy === "true";
}

/** Marks the message whose control waits for the bot, or without one, the whole list. */
export function setBusy(messageId, busy) {
  const waiting = messageId ? drawn.get(messageId)?.article : list;
  if (waiting) waiting.ariaBusy = String(busy);
}

/** Keeps the keyboard's place when a message is drawn anew. */
function replaceKeepingFocus(old, article) {
  const label = old.contains(document.activeElement) ? document.activeElement.textContent : undefined;
  article.ariaBusy = old.ariaBusy;
  old.replaceWith(article);
  if (label === undefined) return;
  const controls = [...article.querySelectorAll(".row :enabled")];
  (controls.find((control) => control.textContent === label) ?? controls[0])?.focus({ preventScroll: true });
}

/** Draws only what changed, and only once its pictures are loaded, so that the list never jumps. */
export async function showMessages(view, act) {
  const next = new Map(
    view.messages.map((message) => {
      const json = JSON.stringify(message);
      const old = drawn.get(message.id);
      if (old?.json === json) return [message.id, old];
      const article = drawMessage(message, view, (action) => act({ ...action, messageId: message.id }));
      return [message.id, { json, article }];
    }),
  );
  const fresh = [...next].filter(([id, entry]) => drawn.get(id) !== entry);
  const images = fresh.flatMap(([, { article }]) => [...article.querySelectorAll("img")]);
  await Promise.allSettled(images.map((image) => image.decode()));

  const atEnd = scroller.scrollHeight - scroller.scrollTop - scroller.clientHeight < NEAR_END_PX;
  for (const [id, { article }] of drawn) if (!next.has(id)) article.remove();
  for (const [id, { article }] of fresh)
    if (drawn.has(id)) replaceKeepingFocus(drawn.get(id).article, article);
  for (const [index, { article }] of [...next.values()].entries()) {
    if (list.children[index] !== article) list.insertBefore(article, list.children[index] ?? null);
  }
  drawn = next;
  if (atEnd) scrollToEnd();
}
