import type { ComponentType } from "preact";
import { useErrorBoundary, useRef, useState } from "preact/hooks";
import type { OpenRequest } from "../../features/play/requests.js";
import type { Home, SentGame } from "../api.js";
import type { Call } from "./call.js";
import type { EditorProps } from "./editor/editor.js";
import { callsOf, type Entry, enter } from "./entry.js";
import { isInDiscord } from "./host.js";
import { lateStyles } from "./lateStyles.js";
import { useBack } from "./parts/back.js";
import { useAnswer, useEvent } from "./parts/hooks.js";
import { Button } from "./parts/icons.js";
import { LiveGames } from "./play/liveGames.js";
import { WaitingMoves } from "./play/waitingMoves.js";
import { say, speak } from "./say.js";
import { GameScreen } from "./screens/game.js";
import { HomeScreen } from "./screens/home.js";
import { Notice } from "./screens/notice.js";
import { recall, remember } from "./storage.js";
import { isOutdated } from "./upgrade.js";

interface Signed {
  readonly entry: Entry;
  readonly call: Call;
  readonly games: LiveGames;
}

/** Where the player wants to be: in a game, at the menu, or in whichever game is open. */
interface Destination {
  readonly wish?: OpenRequest | undefined;
  readonly resumes?: boolean;
}

function firstDestination({ isReturn, session }: Entry): Destination {
  const gameId = isReturn ? recall<string>("tab", "game") : session.gameId;
  return gameId ? { wish: { kind: "game", gameId } } : { resumes: !isReturn };
}

async function reach(call: Call, { wish, resumes }: Destination): Promise<Home | SentGame> {
  const place = await (wish ? call("open", wish) : call("home", {})).finally(speak);
  if (resumes && "today" in place && place.unfinished) {
    return reach(call, { wish: { kind: "game", gameId: place.unfinished.gameId } });
  }
  remember("tab", "game", "id" in place ? place.id : undefined);
  document.title = "id" in place ? place.title : "Hexasort";
  return place;
}

function Play({ entry, call, games }: Signed) {
  const [destination, setDestination] = useState(() => firstDestination(entry));
  const { value: place, problem } = useAnswer(() => reach(call, destination), destination);
  const [fault, forgetFault] = useErrorBoundary((error) => console.error(error));
  const go = (wish?: OpenRequest): void => {
    forgetFault();
    setDestination({ wish });
  };

  const lastGame = useRef<OpenRequest | undefined>(undefined);
  if (place && "id" in place) lastGame.current = { kind: "game", gameId: place.id };
  const isAway = destination.wish !== undefined || (place !== undefined && "id" in place);
  useBack(go, isAway);
  useEvent("forward", () => !isAway && lastGame.current && go(lastGame.current));

  if (!place || fault) {
    const trouble = fault ? say(isOutdated ? "page-outdated" : "page-fault") : problem;
    return (
      <Notice problem={trouble}>
        {trouble && <Button onClick={() => go()}>{say(isAway ? "page-to-menu" : "page-try-again")}</Button>}
      </Notice>
    );
  }
  return "today" in place ? (
    <HomeScreen home={place} call={call} go={go} />
  ) : (
    <GameScreen sent={place} games={games} call={call} host={entry.host} go={go} />
  );
}

function Edit({ entry, call }: Signed) {
  const { value, problem } = useAnswer<{ Editor: ComponentType<EditorProps> }>(() =>
    import("./editor/editor.js").finally(() => Promise.all([speak(), ...lateStyles])),
  );
  return value ? <value.Editor call={call} endsAt={entry.endsAt} /> : <Notice problem={problem} />;
}

async function signIn(): Promise<Signed> {
  const entry = await enter().catch((error: unknown) => speak().then(() => Promise.reject(error)));
  // The words load while the first screen is asked for. The editor has only English.
  void speak(entry.session.mayEdit ? "en" : entry.session.language);
  const call = callsOf(entry);
  return { entry, call, games: new LiveGames(call, entry.session) };
}

export function App() {
  const [tries, setTries] = useState(0);
  const { value: signed, problem } = useAnswer(signIn, tries);
  if (signed) {
    return (
      <>
        {signed.entry.session.mayEdit ? <Edit {...signed} /> : <Play {...signed} />}
        <WaitingMoves games={signed.games} />
      </>
    );
  }
  return (
    <Notice problem={problem}>
      {problem && isInDiscord && <Button onClick={() => setTries(tries + 1)}>{say("page-try-again")}</Button>}
    </Notice>
  );
}
