import { useRef, useState } from "preact/hooks";
import type { OpenRequest } from "../../../features/play/requests.js";
import { difficultyPhrase } from "../../../text/game.js";
import type { Course, Home, Tried } from "../../api.js";
import type { Call } from "../call.js";
import { Awaited, Pager, Switch } from "../parts/choice.js";
import { Dialog } from "../parts/dialog.js";
import { useAnswer } from "../parts/hooks.js";
import { useTapGuard } from "../parts/taps.js";
import { dateWords, say } from "../say.js";

export interface MenuProps {
  readonly home: Home;
  readonly call: Call;
  go(wish?: OpenRequest): void;
}

export type MenuDialogProps = MenuProps & { onClose(): void };

interface Item {
  readonly title: string;
  readonly details?: readonly (string | undefined)[];
  readonly wish: OpenRequest;
}

function Items({
  items,
  go,
  isDense,
}: { items: readonly Item[]; isDense?: boolean } & Pick<MenuProps, "go">) {
  const list = useRef<HTMLUListElement>(null);
  useTapGuard(list);
  return (
    <ul ref={list} class={isDense ? "items dense" : "items"}>
      {items.map(({ title, details = [], wish }, index) => (
        <li key={index}>
          <button type="button" onClick={() => go(wish)}>
            <b dir="auto">{title}</b>{" "}
            {details.map((detail) => detail && <small key={detail}>{`${detail} `}</small>)}
          </button>
        </li>
      ))}
    </ul>
  );
}

function lessonItems(lessons: Course["lessons"], kind: "lesson" | "classic"): Item[] {
  return lessons.map(({ key, title }, index) => ({ title: `${index + 1}. ${title}`, wish: { kind, key } }));
}

function triedWords({ points, isWon, isOpen }: Tried): string | undefined {
  if (isOpen) return say("page-tried-open");
  if (points) return `✓ ${say("game-points", { points })}`;
  return isWon ? `✓ ${say("page-tried-won")}` : undefined;
}

function PastDailies({ call, go }: MenuProps) {
  const [page, turn] = useState(0);
  const answer = useAnswer(() => call("dailies", { page }), page);
  const { value } = answer;
  if (!value) return <Awaited answer={answer} />;
  const items = value.rows.map(
    ({ number, date, ...tried }): Item => ({
      title: `#${number}`,
      details: [dateWords(date), triedWords(tried)],
      wish: { kind: "daily", number },
    }),
  );
  return (
    <>
      <p class="muted small">{say(items.length > 0 ? "page-past-about" : "page-past-none")}</p>
      <Pager paged={value} onTurn={turn} />
      <Items items={items} go={go} isDense />
    </>
  );
}

function OwnPuzzles({ call, go }: MenuProps) {
  const answer = useAnswer(() => call("own", {}));
  if (!answer.value) return <Awaited answer={answer} />;
  const items = answer.value.map(
    ({ id, title, difficulty, dailyOn, ...tried }): Item => ({
      title,
      details: [
        difficulty && say("page-level", { level: difficultyPhrase(difficulty) }),
        dailyOn && say("page-own-scheduled", { date: dateWords(dailyOn) }),
        triedWords(tried),
      ],
      wish: { kind: "own", id },
    }),
  );
  return (
    <>
      <p class="muted small">{say(items.length > 0 ? "page-own-about" : "page-own-none")}</p>
      <Items items={items} go={go} />
    </>
  );
}

export function PuzzlesDialog(props: MenuDialogProps) {
  const { home, go, onClose } = props;
  const shelves = home.onServer ? (["past", "classics", "own"] as const) : (["past", "classics"] as const);
  const [shelf, choose] = useState<(typeof shelves)[number]>("past");
  return (
    <Dialog title={say("page-more")} class="list" onClose={onClose}>
      <Switch
        label={say("page-more")}
        options={shelves.map((one) => [one, say(`page-shelf-${one}`)])}
        chosen={shelf}
        onChoose={choose}
      />
      {shelf === "past" && <PastDailies {...props} />}
      {shelf === "own" && <OwnPuzzles {...props} />}
      {shelf === "classics" && (
        <>
          <p class="muted small">{say("page-classics-about")}</p>
          <Items items={lessonItems(home.classics, "classic")} go={go} />
        </>
      )}
    </Dialog>
  );
}

export function LessonsDialog({ home: { courses }, go, onClose }: MenuDialogProps) {
  const [chosen, choose] = useState(0);
  return (
    <Dialog title={say("page-lessons")} class="list" onClose={onClose}>
      <Switch
        label={say("page-lessons")}
        options={courses.map(({ name }, index) => [index, name])}
        chosen={chosen}
        onChoose={choose}
      />
      <Items items={lessonItems(courses[chosen]?.lessons ?? [], "lesson")} go={go} />
    </Dialog>
  );
}
