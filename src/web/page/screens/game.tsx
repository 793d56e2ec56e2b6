import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { OpenRequest } from "../../../features/play/requests.js";
import { currentHint, moveIn } from "../../../rules/log.js";
import { placementPhrase } from "../../../text/game.js";
import { type Explainer, type OpenGame, presentOpen } from "../../../text/gameStatus.js";
import type { SentGame } from "../../api.js";
import type { ApiCall } from "../apiClient.js";
import { BoardWithTray } from "../board/boardWithTray.js";
import type { Host } from "../host.js";
import { Button } from "../parts/buttons.js";
import { Dialog } from "../parts/dialog.js";
import { useEvent } from "../parts/hooks.js";
import { characterOf } from "../parts/keys.js";
import { ConnectionBanner } from "../play/connection.js";
import { GameHeader } from "../play/header.js";
import type { LiveGame } from "../play/liveGame.js";
import type { LiveGames } from "../play/liveGames.js";
import { ResultCard } from "../play/result.js";
import { RivalsStrip } from "../play/rivals.js";
import { RulesDialog } from "../play/rules.js";
import { useLiveGame } from "../play/useLiveGame.js";
import { VerdictLine } from "../play/verdict.js";
import { reviewSlides, Walkthrough, whySlides } from "../play/walkthrough.js";
import { say } from "../say.js";
import { sounds } from "../sound.js";
import { LeaderboardDialog } from "./leaderboard.js";
import "../styles/game.css";

interface GameProps {
  readonly sent: SentGame;
  readonly games: LiveGames;
  readonly call: ApiCall;
  readonly host: Host;
  /** Opens another game, or without a request, the menu. */
  go(request?: OpenRequest): void;
}

type Overlay = "why" | "review" | "leaderboard" | "give-up" | "rules";

const ICONS = { undo: "undo", rewind: "steps", hint: "bulb", why: "query", "give-up": "flag" } as const;

const SERVER_WORDING: Explainer = {
  lossWords: (say, _, { reason = "" }) => say("move-sentence", { clause: reason }),
  // The oldest logs hold a hint's move alone.
  hintWords: (say, hint) =>
    hint.advice ?? say("move-sentence", { clause: placementPhrase(hint.position, moveIn(hint)) }),
};

interface ControlsProps {
  readonly game: LiveGame;
  readonly open: OpenGame;
  readonly isOver: boolean;
  show(overlay: Overlay): void;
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
          disabled={Boolean(isOver || off || mustWait[action])}
          irreversible={action === "hint"}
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

function isUndoKey(event: KeyboardEvent): boolean {
  if (event.repeat || event.altKey || event.shiftKey) return false;
  return event.ctrlKey || event.metaKey ? characterOf(event) === "z" : event.key === "Backspace";
}

export function GameScreen({ sent: first, games, call, host, go }: GameProps) {
  const game = useLiveGame(first, games);
  const { sent, shown, stored, revision } = game;
  const { position, outlook } = shown.current;
  const [overlay, setOverlay] = useState<Overlay>();
  const [restingAt, setRestingAt] = useState(position.played.join());
  const main = useRef<HTMLElement>(null);
  const close = (): void => setOverlay(undefined);
  const isFinished = stored.state !== "open" && restingAt === position.played.join();
  const walkthrough =
    overlay === "review" || (overlay === "why" && outlook.status === "lost") ? overlay : undefined;
  const mayMove =
    !game.sessionError &&
    !game.isBehind &&
    stored.state !== "gave-up" &&
    !game.waiting.some(({ type }) => type === "give-up");
  const isOver = !mayMove || shown.state !== "open";
  const open = useMemo(() => presentOpen(say, shown, SERVER_WORDING), [shown]);

  // If the game has continued elsewhere, "Why?" and the give-up dialog no longer apply.
  const isObsolete = overlay === "why" ? !walkthrough : overlay === "give-up" && isOver;
  useEffect(() => {
    if (isObsolete) close();
  }, [isObsolete]);

  const losses = stored.mistakes.size + stored.unlucky.size;
  const soundedLosses = useRef(losses);
  useEffect(() => {
    if (losses > soundedLosses.current) sounds.loss();
    soundedLosses.current = losses;
  }, [losses]);

  // The button that had the focus disappears with the menu or the walkthrough.
  useEffect(() => {
    if (document.activeElement === document.body) main.current?.focus({ preventScroll: true });
  }, [walkthrough]);

  useEvent("keydown", (event) => {
    if (!isUndoKey(event) || walkthrough || document.querySelector("dialog")) return;
    // Some browsers can be set to go back on Backspace.
    event.preventDefault();
    if (!isOver && position.played.length > 0) game.do({ type: "undo" });
  });

  const gameId = sent.id;
  const load =
    walkthrough === "why"
      ? () => call("why", { gameId, revision }).then((steps) => whySlides(position, steps))
      : () => call("review", { gameId }).then((review) => reviewSlides(position.puzzle, review));
  return (
    <main
      ref={main}
      class={`game ${!walkthrough && isFinished ? "finished" : ""} ${walkthrough || open.hint || open.verdict.text ? "explaining" : ""}`}
      tabIndex={-1}
      aria-label={sent.title}
    >
      <GameHeader game={game} open={open} onHome={() => go()} onRules={() => setOverlay("rules")}>
        {sent.hasRivals && <RivalsStrip game={game} call={call} />}
      </GameHeader>
      <ConnectionBanner game={game} />
      {walkthrough ? (
        <Walkthrough
          key={revision}
          title={say(walkthrough === "why" ? "game-why" : "game-review")}
          layout={first.layout}
          from={position}
          load={load}
          onClose={close}
        />
      ) : (
        <>
          <BoardWithTray
            position={position}
            layout={first.layout}
            hint={stored.state === "open" ? currentHint(shown) : undefined}
            marks={outlook.status === "lost" ? outlook.marks : undefined}
            onMove={mayMove ? (move) => game.do({ type: "place", move }) : undefined}
            onRest={({ played }) => setRestingAt(played.join())}
          />
          {isFinished ? (
            <ResultCard
              game={game}
              host={host}
              onReview={() => setOverlay("review")}
              onLeaderboard={sent.finish?.hasLeaderboard ? () => setOverlay("leaderboard") : undefined}
              onOnward={() => go(sent.nextGame.open)}
            />
          ) : (
            <>
              <VerdictLine game={game} open={open} />
              <Controls game={game} open={open} isOver={isOver} show={setOverlay} />
            </>
          )}
        </>
      )}
      {overlay === "leaderboard" && <LeaderboardDialog call={call} gameId={gameId} onClose={close} />}
      {overlay === "rules" && (
        <RulesDialog
          puzzle={position.puzzle}
          pointsLine={open.pointsLine}
          stake={sent.stake}
          onClose={close}
        />
      )}
      {overlay === "give-up" && (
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
