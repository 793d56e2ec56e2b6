import {
  FluentBundle,
  type FluentFunction,
  FluentNumber,
  FluentResource,
  FluentType,
  type FluentVariable,
} from "@fluent/bundle";
import type { Messages } from "./generated/messages.js";

export type Key = keyof Messages;

/** A string is shown letter for letter. A list reads "A, B and C". */
export type Value = string | number | Phrase | readonly Value[];

type ValuesOf<K extends Key> = [Messages[K]] extends [never] ? [] : [values: Record<Messages[K], Value>];

/** A message that is not translated yet. It is plain data, so it can be thrown, sent, or nested in another message. */
export interface Phrase {
  readonly key: Key;
  readonly values?: Readonly<Record<string, Value>> | undefined;
}

export function phrase<K extends Key>(key: K, ...[values]: ValuesOf<K>): Phrase {
  return { key, values };
}

/** Gives the messages of one language, as plain text. */
export interface Say {
  <K extends Key>(key: K, ...values: ValuesOf<K>): string;
  /** The language's code, which is its file's name. */
  readonly language: string;
  value(value: Value): string;
}

/** A list or a phrase, as the functions that a language's file may call receive it. */
class Compound extends FluentType<Value> {
  constructor(
    value: Value,
    private readonly words: (value: Value) => string,
  ) {
    super(value);
  }

  toString(): string {
    return this.words(this.value);
  }
}

/** Nearly all numbers are a few digits, which need no formatter. One move formats dozens of them. */
class SmallNumber extends FluentNumber {
  override toString(): string {
    return String(this.value);
  }
}

const isSmall = (value: number): boolean => Number.isInteger(value) && value >= 0 && value < 1000;
const isList = (value: unknown): value is readonly Value[] => Array.isArray(value);

function unwrapped(argument: unknown): Value {
  return argument instanceof FluentType ? argument.value : (argument as string);
}

/** `source` is in Fluent's syntax. A message that it lacks, or that is faulty, comes from `fallback`. */
export function createTranslator(language: string, source: string, fallback?: () => Say): Say {
  // Plain "en" would put a comma before "and".
  const locale = language === "en" ? "en-GB" : language;

  const lists: Partial<Record<Intl.ListFormatType, Intl.ListFormat>> = {};

  function words(value: Value, form?: string, type: Intl.ListFormatType = "conjunction"): string {
    if (typeof value === "string") return value;
    if (typeof value === "number") return isSmall(value) ? String(value) : value.toLocaleString(locale);
    if (isList(value)) {
      lists[type] ??= new Intl.ListFormat(locale, { type });
      return lists[type].format(value.map((one) => words(one, form)));
    }
    const message = bundle.getMessage(value.key);
    const pattern = (form && message?.attributes[form]) || message?.value;
    if (!pattern) return fallback?.().value(value) ?? value.key;
    const errors: Error[] = [];
    const text = bundle.formatPattern(pattern, variables(value), errors);
    return errors.length > 0 && fallback ? fallback().value(value) : text;
  }

  function variables({ values = {} }: Phrase): Record<string, FluentVariable> {
    const wrapped: Record<string, FluentVariable> = {};
    for (const [name, value] of Object.entries(values)) {
      if (typeof value === "object") wrapped[name] = new Compound(value, words);
      else wrapped[name] = typeof value === "number" && isSmall(value) ? new SmallNumber(value) : value;
    }
    return wrapped;
  }

  // docs/languages.md describes these for translators.
  const functions: Record<string, FluentFunction> = {
    FORM: ([value, form]) => words(unwrapped(value), String(form)),
    OR: ([value, form]) => words(unwrapped(value), form && String(form), "disjunction"),
    COUNT: ([value]) => new FluentNumber([unwrapped(value)].flat().length),
    CAPITAL: ([value]) => words(unwrapped(value)).replace(/^./u, (first) => first.toLocaleUpperCase(locale)),
  };
  const bundle = new FluentBundle(locale, { functions, useIsolating: false });
  bundle.addResource(new FluentResource(source));

  const say = (key: Key, values?: Phrase["values"]): string => words({ key, values });
  return Object.assign(say, { language, value: (value: Value) => words(value) }) as Say;
}
