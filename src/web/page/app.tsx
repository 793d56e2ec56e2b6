import type { ComponentType } from "preact";
import { useErrorBoundary, useRef, useState } from "preact/hooks";
import type { OpenRequest } from "../../features/play/requests.js";
import type { Home, SentGame } from "../api.js";
import type { ApiCall } from "./apiClient.js";
import type { EditorProps } from "./editor/editor.js";
import { pendingStyles } from "./editorStyles.js";
import { isInDiscord } from "./host.js";
import { useBack } from "./parts/back.js";
import { Button } from "./parts/buttons.js";
import { useEvent, useLoad } from "./parts/hooks.js";
import { LiveGames } from "./play/liveGames.js";
import { WaitingMoves } from "./play/waitingMoves.js";
import { loadMessages, say } from "./say.js";
import { GameScreen } from "./screens/game.js";
import { HomeScreen } from "./screens/home.js";
import { NoticeScreen } from "./screens/notice.js";
import { apiCallFor, type SignedIn, signIn } from "./signIn.js";
import { readStored, writeStored } from "./storage.js";
import { isOutdated } from "./upgrade.js";

interface AppProps {
  readonly signedIn: SignedIn;
  readonly call: ApiCall;
  readonly games: LiveGames;
}

/** The game to open. Without a `request` it is the menu, or with `resumes`, the player's unfinished game if any. */
interface Destination {
  readonly request?: OpenRequest | undefined;
  readonly resumes?: boolean;
}

function firstDestination({ isReload, session }: SignedIn): Destination {
  const gameId = isReload ? readStored<string>("tab", "game") : session.gameId;
  return gameId ? { request: { kind: "game", gameId } } : { resumes: !isReload };
}

async function loadScreen(call: ApiCall, { request, resumes }: Destination): Promise<Home | SentGame> {
  const screen = await (request ? call("open", request) : call("home", {})).finally(loadMessages);
  if (resumes && "today" in screen && screen.unfinished) {
    return loadScreen(call, { request: { kind: "game", gameId: screen.unfinished.gameId } });
  }
  writeStored("tab", "game", "id" in screen ? screen.id : undefined);
  document.title = "id" in screen ? screen.title : "Hexasort";
  return screen;
}

function PlayerApp({ signedIn, call, games }: AppProps) {
  const [destination, setDestination] = useState(() => firstDestination(signedIn));
  const { value: screen, problem } = useLoad(() => loadScreen(call, destination), destination);
  const [renderError, resetError] = useErrorBoundary((error) => console.error(error));
  const go = (request?: OpenRequest): void => {
    resetError();
    setDestination({ request });
  };

  const lastGame = useRef<OpenRequest | undefined>(undefined);
  if (screen && "id" in screen) lastGame.current = { kind: "game", gameId: screen.id };
  const isInGame = destination.request !== undefined || (screen !== undefined && "id" in screen);
  useBack(go, isInGame);
  useEvent("forward", () => !isInGame && lastGame.current && go(lastGame.current));

  if (!screen || renderError) {
    const message = renderError ? say(isOutdated ? "page-outdated" : "page-fault") : problem;
    return (
      <NoticeScreen problem={message}>
        {message && <Button onClick={() => go()}>{say(isInGame ? "page-to-menu" : "page-try-again")}</Button>}
      </NoticeScreen>
    );
  }
  return "today" in screen ? (
    <HomeScreen home={screen} call={call} go={go} />
  ) : (
    <GameScreen sent={screen} games={games} call={call} host={signedIn.host} go={go} />
  );
}

function EditorApp({ signedIn, call }: AppProps) {
  const { value, problem } = useLoad<{ Editor: ComponentType<EditorProps> }>(() =>
    import("./editor/editor.js").finally(() => Promise.all([loadMessages(), ...pendingStyles])),
  );
  return value ? <value.Editor call={call} endsAt={signedIn.endsAt} /> : <NoticeScreen problem={problem} />;
}

async function start(): Promise<AppProps> {
  const signedIn = await signIn().catch((error: unknown) => loadMessages().then(() => Promise.reject(error)));
  // The messages load in parallel with the first screen. The editor has only English.
  void loadMessages(signedIn.session.mayEdit ? "en" : signedIn.session.language);
  const call = apiCallFor(signedIn);
  return { signedIn, call, games: new LiveGames(call, signedIn.session) };
}

export function Root() {
  const [tries, setTries] = useState(0);
  const { value: app, problem } = useLoad(start, tries);
  if (app) {
    return (
      <>
        {app.signedIn.session.mayEdit ? <EditorApp {...app} /> : <PlayerApp {...app} />}
        <WaitingMoves games={app.games} />
      </>
    );
  }
  return (
    <NoticeScreen problem={problem}>
      {problem && isInDiscord && <Button onClick={() => setTries(tries + 1)}>{say("page-try-again")}</Button>}
    </NoticeScreen>
  );
}
