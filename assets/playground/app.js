import { Composer } from "./composer.js";
import { byId, element } from "./dom.js";
import { isBusy, reveal, scrollToEnd, setBusy, showMessages } from "./messageList.js";
import { formatTime } from "./richText.js";

const RETRY_MS = 300;
const OFFLINE = "The playground does not answer. Is it still running?";

/** Who the user is and where. It lives in the address, so that each tab can be another player. */
const seat = Object.fromEntries(new URLSearchParams(location.search));
/** By player and place, the newest public message that was on screen. */
const seen = new Map();
let refreshes = Promise.resolve();

const chat = { view: undefined, ask, act, notify };

function notify(text, className = "error") {
  Object.assign(byId("notice"), { textContent: text, className });
}

async function fetchJson(path, options) {
  const response = await fetch(path, options).catch(() => Promise.reject(new Error(OFFLINE)));
  const json = await response.json();
  if (!response.ok) throw new Error(json.error);
  return json;
}

function ask(action) {
  return fetchJson("/act", { method: "POST", body: JSON.stringify({ ...seat, ...action }) });
}

/** Does something as the player, and shows what came of it. Gives whether it succeeded. */
async function act(action) {
  const { messageId } = action;
  if (messageId && isBusy(messageId)) return false;
  if (!messageId) scrollToEnd();
  setBusy(messageId, true);
  notify("");
  try {
    const reply = await ask(action);
    await refresh();
    if (reply.kind === "new") reveal(reply.id);
    return true;
  } catch (error) {
    notify(error.message);
    return false;
  } finally {
    setBusy(messageId, false);
  }
}

async function sit(change) {
  Object.assign(seat, change);
  history.replaceState(null, "", `?${new URLSearchParams(seat)}`);
  notify("");
  await refresh();
  scrollToEnd();
}

/** The buttons are made once and then only marked, so that none vanishes under a finger. */
function showSeats({ users, channels, user, place, latest, bot }) {
  if (!byId("players").hasChildNodes()) {
    const places = [...channels.map(({ name }) => [name, `# ${name}`]), ["dm", "@ DM"]];
    for (const [value, label] of places) {
      byId("places").append(element("button", { value, onclick: () => sit({ place: value }) }, label));
    }
    for (const [index, { name }] of users.entries()) {
      const initial = element("span", { className: "initial", ariaHidden: "true" }, name[0]);
      initial.style.setProperty("--hue", (240 + (index * 360) / users.length) % 360);
      byId("players").append(
        element("button", { value: name, onclick: () => sit({ player: name }) }, initial, name),
      );
    }
  }
  seen.set(`${user.id} ${place}`, latest[place]);
  for (const button of byId("players").children) button.ariaPressed = String(button.value === user.name);
  for (const button of byId("places").children) {
    button.ariaPressed = String(button.value === place);
    button.classList.toggle("unread", latest[button.value] !== seen.get(`${user.id} ${button.value}`));
  }
  byId("place-title").textContent = place === "dm" ? `${user.name} and ${bot.name}` : `Welcome to #${place}`;
}

async function showView() {
  const view = await fetchJson(`/view?${new URLSearchParams(seat)}`);
  await showMessages(view, act);
  chat.view = view;
  showSeats(view);
  byId("line").placeholder = view.bot.ready ? "Type / for commands" : "The bot is starting…";
  for (const button of byId("welcome").querySelectorAll("button")) button.disabled = !view.bot.ready;
}

/** One at a time, so that an older view never replaces a newer one. */
function refresh() {
  refreshes = refreshes.then(showView).catch((error) => notify(error.message));
  return refreshes;
}

async function refreshUntilReady() {
  notify("");
  await refresh();
  if (!chat.view?.bot.ready) setTimeout(refreshUntilReady, RETRY_MS);
}

function setTheme(theme) {
  document.documentElement.style.colorScheme = theme;
  localStorage.setItem("theme", theme);
}

setTheme(localStorage.getItem("theme") ?? "");
byId("theme").onclick = () => {
  const system = matchMedia("(prefers-color-scheme: light)").matches ? "light" : "dark";
  setTheme((localStorage.getItem("theme") || system) === "dark" ? "light" : "dark");
};
for (const button of byId("welcome").querySelectorAll("button")) {
  button.onclick = () => act({ type: "command", name: button.dataset.command, values: {} });
}
byId("skip").onclick = async () => {
  if (await act({ type: "skipDay" })) notify(`It is now ${formatTime(chat.view.now, "F")}.`, "news");
};
new Composer(chat);
Object.assign(new EventSource("/changes"), {
  onopen: refreshUntilReady,
  onmessage: refresh,
  onerror: () => notify(OFFLINE),
});
