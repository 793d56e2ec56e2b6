import { useRef, useState } from "preact/hooks";
import type { OpenRequest } from "../../../features/play/requests.js";
import { difficultyPhrase } from "../../../text/game.js";
import type { Course, Home, Tried } from "../../api.js";
import type { ApiCall } from "../apiClient.js";
import { Dialog } from "../parts/dialog.js";
import { useLoad } from "../parts/hooks.js";
import { LoadingText, Pager, Switch } from "../parts/lists.js";
import { useTapGuard } from "../parts/tapGuard.js";
import { formatDate, say } from "../say.js";

export interface MenuProps {
  readonly home: Home;
  readonly call: ApiCall;
  go(request?: OpenRequest): void;
}

export type MenuDialogProps = MenuProps & { onClose(): void };

interface Item {
  readonly title: string;
  readonly details?: readonly (string | undefined)[];
  readonly request: OpenRequest;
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
      {items.map(({ title, details = [], request }, index) => (
        <li key={index}>
          <button type="button" onClick={() => go(request)}>
            <b dir="auto">{title}</b>{" "}
            {details.map((detail) => detail && <small key={detail}>{`${detail} `}</small>)}
          </button>
        </li>
      ))}
    </ul>
  );
}

function lessonItems(lessons: Course["lessons"], kind: "lesson" | "classic"): Item[] {
  return lessons.map(({ key, title }, index) => ({
    title: `${index + 1}. ${title}`,
    request: { kind, key },
  }));
}

function triedWords({ points, isWon, isOpen }: Tried): string | undefined {
  if (isOpen) return say("page-tried-open");
  if (points) return `✓ ${say("game-points", { points })}`;
  return isWon ? `✓ ${say("page-tried-won")}` : undefined;
}

function PastDailies({ call, go }: MenuProps) {
  const [page, turn] = useState(0);
  const result = useLoad(() => call("dailies", { page }), page);
  const { value } = result;
  if (!value) return <LoadingText result={result} />;
  const items = value.rows.map(
    ({ number, date, ...tried }): Item => ({
      title: `#${number}`,
      details: [formatDate(date), triedWords(tried)],
      request: { kind: "daily", number },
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
  const result = useLoad(() => call("own", {}));
  if (!result.value) return <LoadingText result={result} />;
  const items = result.value.map(
    ({ id, title, difficulty, dailyOn, ...tried }): Item => ({
      title,
      details: [
        difficulty && say("page-level", { level: difficultyPhrase(difficulty) }),
        dailyOn && say("page-own-scheduled", { date: formatDate(dailyOn) }),
        triedWords(tried),
      ],
      request: { kind: "own", id },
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
  const tabs = home.onServer ? (["past", "classics", "own"] as const) : (["past", "classics"] as const);
  const [tab, choose] = useState<(typeof tabs)[number]>("past");
  return (
    <Dialog title={say("page-more")} class="list" onClose={onClose}>
      <Switch
        label={say("page-more")}
        options={tabs.map((one) => [one, say(`page-shelf-${one}`)])}
        chosen={tab}
        onChoose={choose}
      />
      {tab === "past" && <PastDailies {...props} />}
      {tab === "own" && <OwnPuzzles {...props} />}
      {tab === "classics" && (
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
