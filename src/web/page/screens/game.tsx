import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { OpenRequest } from "../../../features/play/requests.js";
import { type Explainer, type OpenGame, presentOpen } from "../../../presenter/play.js";
import { currentHint, moveIn } from "../../../rules/log.js";
import { placementPhrase } from "../../../text/game.js";
import type { SentGame } from "../../api.js";
import { Table } from "../board/table.js";
import type { Call } from "../call.js";
import type { Host } from "../host.js";
import { Dialog } from "../parts/dialog.js";
import { useEvent } from "../parts/hooks.js";
import { Button } from "../parts/icons.js";
import { characterOf } from "../parts/keys.js";
import { GameHeader } from "../play/header.js";
import type { LiveGame } from "../play/liveGame.js";
import type { LiveGames } from "../play/liveGames.js";
import { Race } from "../play/race.js";
import { Result } from "../play/result.js";
import { RulesDialog } from "../play/rules.js";
import { useLiveGame } from "../play/useLiveGame.js";
import { Connection, Verdict } from "../play/verdict.js";
import { reviewStops, Walk, whyStops } from "../play/walk.js";
import { say } from "../say.js";
import { sounds } from "../sound.js";
import { LeaderboardDialog } from "./leaderboard.js";
import "../styles/game.css";

interface GameProps {
  readonly sent: SentGame;
  readonly games: LiveGames;
  readonly call: Call;
  readonly host: Host;
  /** To another game, or with no wish to the menu. */
  go(wish?: OpenRequest): void;
}

type Aside = "why" | "review" | "leaderboard" | "give-up" | "rules";

const ICONS = { undo: "undo", rewind: "steps", hint: "bulb", why: "query", "give-up": "flag" } as const;

const AS_SENT: Explainer = {
  lossWords: (say, _, { reason = "" }) => say("move-sentence", { clause: reason }),
  // The oldest logs hold a hint's move alone.
  hintWords: (say, hint) =>
    hint.advice ?? say("move-sentence", { clause: placementPhrase(hint.position, moveIn(hint)) }),
};

interface ControlsProps {
  readonly game: LiveGame;
  readonly open: OpenGame;
  readonly isOver: boolean;
  show(aside: Aside): void;
}

function Controls({ game, open: { offers, hint, points }, isOver, show }: ControlsProps) {
  const mustWait: Record<string, boolean> = {
    hint: hint !== undefined || game.wantsHint,
    why: game.waiting.length > 0,
  };
  return (
    <div class="controls bar">
      {offers.map(({ action, label, off, isMain }, place) => (
        <Button
          key={place}
          icon={ICONS[action]}
          tone={isMain ? "primary" : undefined}
          off={Boolean(isOver || off || mustWait[action])}
          costs={action === "hint"}
          note={action === "hint" && points > 1 ? "−1" : undefined}
          onClick={() =>
            action === "why" || action === "give-up" ? show(action) : game.do({ type: action })
          }
        >
          {label}
        </Button>
      ))}
    </div>
  );
}

function asksToUndo(event: KeyboardEvent): boolean {
  if (event.repeat || event.altKey || event.shiftKey) return false;
  return event.ctrlKey || event.metaKey
    ? characterOf(event)?.toLowerCase() === "z"
    : event.key === "Backspace";
}

export function GameScreen({ sent: first, games, call, host, go }: GameProps) {
  const game = useLiveGame(first, games);
  const { sent, shown, stored, revision } = game;
  const { position, outlook } = shown.current;
  const [aside, setAside] = useState<Aside>();
  const [restingAt, setRestingAt] = useState(position.played.join());
  const main = useRef<HTMLElement>(null);
  const close = (): void => setAside(undefined);
  const isFinished = stored.state !== "open" && restingAt === position.played.join();
  const walk = aside === "review" || (aside === "why" && outlook.status === "lost") ? aside : undefined;
  const mayMove =
    !game.ending &&
    !game.isBehind &&
    stored.state !== "gave-up" &&
    !game.waiting.some(({ type }) => type === "give-up");
  const isOver = !mayMove || shown.state !== "open";
  const open = useMemo(() => presentOpen(say, shown, AS_SENT), [shown]);

  // A game that has gone on elsewhere leaves nothing to explain, or to give up.
  const isMoot = aside === "why" ? !walk : aside === "give-up" && isOver;
  useEffect(() => {
    if (isMoot) close();
  }, [isMoot]);

  const losses = stored.mistakes.size + stored.unlucky.size;
  const heard = useRef(losses);
  useEffect(() => {
    if (losses > heard.current) sounds.loss();
    heard.current = losses;
  }, [losses]);

  // The button that had the focus is gone with the menu or the walk.
  useEffect(() => {
    if (document.activeElement === document.body) main.current?.focus({ preventScroll: true });
  }, [walk]);

  useEvent("keydown", (event) => {
    if (!asksToUndo(event) || walk || document.querySelector("dialog")) return;
    // Some browsers can be set to go back on Backspace.
    event.preventDefault();
    if (!isOver && position.played.length > 0) game.do({ type: "undo" });
  });

  const gameId = sent.id;
  const load =
    walk === "why"
      ? () => call("why", { gameId, revision }).then((steps) => whyStops(position, steps))
      : () => call("review", { gameId }).then((review) => reviewStops(position.puzzle, review));
  return (
    <main
      ref={main}
      class={`game ${!walk && isFinished ? "finished" : ""} ${walk || open.hint || open.verdict.text ? "explaining" : ""}`}
      tabIndex={-1}
      aria-label={sent.title}
    >
      <GameHeader game={game} open={open} onHome={() => go()} onRules={() => setAside("rules")}>
        {sent.hasRivals && <Race game={game} call={call} />}
      </GameHeader>
      <Connection game={game} />
      {walk ? (
        <Walk
          key={revision}
          title={say(walk === "why" ? "game-why" : "game-review")}
          layout={first.layout}
          from={position}
          load={load}
          onClose={close}
        />
      ) : (
        <>
          <Table
            position={position}
            layout={first.layout}
            hint={stored.state === "open" ? currentHint(shown) : undefined}
            marks={outlook.status === "lost" ? outlook.marks : undefined}
            onMove={mayMove ? (move) => game.do({ type: "place", move }) : undefined}
            onRest={({ played }) => setRestingAt(played.join())}
          />
          {isFinished ? (
            <Result
              game={game}
              host={host}
              onReview={() => setAside("review")}
              onLeaderboard={sent.finish?.hasLeaderboard ? () => setAside("leaderboard") : undefined}
              onOnward={() => go(sent.nextGame.open)}
            />
          ) : (
            <>
              <Verdict game={game} open={open} />
              <Controls game={game} open={open} isOver={isOver} show={setAside} />
            </>
          )}
        </>
      )}
      {aside === "leaderboard" && <LeaderboardDialog call={call} gameId={gameId} onClose={close} />}
      {aside === "rules" && (
        <RulesDialog
          puzzle={position.puzzle}
          standing={open.pointsLine}
          counts={sent.stake}
          onClose={close}
        />
      )}
      {aside === "give-up" && (
        <Dialog title={say("page-give-up-title")} onClose={close}>
          <p>{sent.giveUpAdvice}</p>
          <div class="controls">
            <Button onClick={close}>{say("game-keep-playing")}</Button>
            <Button
              tone="danger"
              onClick={() => {
                game.do({ type: "give-up" });
                close();
              }}
            >
              {say("game-give-up-yes")}
            </Button>
          </div>
        </Dialog>
      )}
    </main>
  );
}
