import { useEffect, useRef, useState } from "preact/hooks";
import { currentHint, movesSinceWinnable } from "../../../game/log.js";
import { rewindWords } from "../../../game/words.js";
import type { SentGame, Wish } from "../../api.js";
import { Table } from "../board/table.js";
import type { Call } from "../call.js";
import type { Host } from "../host.js";
import { Dialog } from "../parts/dialog.js";
import { Button } from "../parts/icons.js";
import { GameHeader } from "../play/header.js";
import type { LiveGame } from "../play/liveGame.js";
import { Result } from "../play/result.js";
import { useLiveGame } from "../play/useLiveGame.js";
import { Connection, Verdict } from "../play/verdict.js";
import { reviewStops, Walk, whyStops } from "../play/walk.js";
import { sounds } from "../sound.js";
import { LeaderboardDialog } from "./leaderboard.js";
import "../styles/game.css";

interface GameProps {
  readonly sent: SentGame;
  readonly call: Call;
  readonly host: Host;
  /** To another game, or with no wish to the menu. */
  go(wish?: Wish): void;
}

type Aside = "why" | "review" | "leaderboard" | "give up";

function Controls({ game, open }: { game: LiveGame; open(aside: Aside): void }) {
  const { shown, waiting, ending } = game;
  const { position, outlook } = shown.current;
  const isOver =
    ending !== undefined || shown.state !== "open" || waiting.some(({ type }) => type === "give-up");
  const isLost = outlook.status === "lost";
  const back = movesSinceWinnable(shown);
  const hasHint = currentHint(shown) !== undefined || waiting.some(({ type }) => type === "hint");
  return (
    <div class="controls">
      <Button
        icon="undo"
        tone={isLost && back === 1 ? "primary" : undefined}
        off={isOver || position.played.length === 0}
        onClick={() => game.do({ type: "undo" })}
      >
        Undo
      </Button>
      {isLost ? (
        <Button key="help" icon="query" off={isOver || waiting.length > 0} onClick={() => open("why")}>
          Why?
        </Button>
      ) : (
        <Button key="help" icon="bulb" off={isOver || hasHint} onClick={() => game.do({ type: "hint" })}>
          Hint +1
        </Button>
      )}
      {isLost && back > 1 ? (
        <Button key="last" tone="primary" off={isOver} onClick={() => game.do({ type: "rewind" })}>
          {rewindWords(shown)}
        </Button>
      ) : (
        <Button key="last" icon="flag" off={isOver} onClick={() => open("give up")}>
          Give up
        </Button>
      )}
    </div>
  );
}

export function GameScreen({ sent: first, call, host, go }: GameProps) {
  const game = useLiveGame(first, call);
  const { sent, shown, stored, revision } = game;
  const { position, outlook } = shown.current;
  const [aside, setAside] = useState<Aside>();
  const [restingAt, setRestingAt] = useState(position.played.join());
  const main = useRef<HTMLElement>(null);
  const close = (): void => setAside(undefined);
  const isFinished = stored.state !== "open" && restingAt === position.played.join();
  const walk = aside === "review" || (aside === "why" && outlook.status === "lost") ? aside : undefined;
  const mayMove =
    !game.ending && stored.state !== "gave-up" && !game.waiting.some(({ type }) => type === "give-up");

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

  function onKeyDown(event: KeyboardEvent): void {
    const undoes = event.key === "Backspace" || (event.key === "z" && (event.ctrlKey || event.metaKey));
    if (undoes && !aside && mayMove && shown.state === "open" && position.played.length > 0)
      game.do({ type: "undo" });
  }

  const gameId = sent.id;
  const load =
    walk === "why"
      ? () => call("why", { gameId, revision }).then((steps) => whyStops(position, steps))
      : () => call("review", { gameId }).then((review) => reviewStops(position.puzzle, review));
  return (
    <main
      ref={main}
      class={walk ? "game walking" : isFinished ? "game finished" : "game"}
      tabIndex={-1}
      aria-label={sent.title}
      onKeyDown={onKeyDown}
    >
      <GameHeader game={game} onHome={() => go()} />
      <Connection game={game} />
      {walk ? (
        <Walk
          title={walk === "why" ? "Why?" : "Review"}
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
              onLeaderboard={sent.hasLeaderboard ? () => setAside("leaderboard") : undefined}
              onOnward={() => go(sent.onward.wish)}
            />
          ) : (
            <>
              <Verdict game={game} />
              <Controls game={game} open={setAside} />
            </>
          )}
        </>
      )}
      {aside === "leaderboard" && <LeaderboardDialog call={call} onClose={close} />}
      {aside === "give up" && (
        <Dialog title="Give up?" onClose={close}>
          <p>
            {sent.ranked && "It is your one ranked attempt. "}Undo is free, and hints always lead to a win.
          </p>
          <div class="controls">
            <Button onClick={close}>Keep playing</Button>
            <Button
              tone="danger"
              onClick={() => {
                game.do({ type: "give-up" });
                close();
              }}
            >
              Yes, give up
            </Button>
          </div>
        </Dialog>
      )}
    </main>
  );
}
