import { plainSpelling } from './options.js';

/** These go before the rows, which is where they show until the tag is defined. */
const LEADING = ['pinned-top', 'header'] as const;
const TRAILING = [
  'loading',
  'error',
  'empty',
  'older-loading',
  'older-error',
  'older-end',
  'newer-loading',
  'newer-error',
  'newer-end',
  'jump',
  'footer',
  'pinned-bottom',
] as const;

type SlotName = (typeof LEADING)[number] | (typeof TRAILING)[number];

type CamelCase<Name extends string> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Capitalize<Tail>}`
  : Name;

/** The content of the element's named slots, as `older-end` or as `olderEnd`. */
export type Slots<Content> = {
  [Name in SlotName | CamelCase<SlotName>]?: Content | undefined;
};

export type FilledSlot<Content> = readonly [name: SlotName, content: Content];

const SLOT_NAMES = new Map([...LEADING, ...TRAILING].map((name) => [plainSpelling(name), name]));

/** Picks the slots that have content out of `given`. `rest` is all that does not name a slot. */
export function splitSlots<Content>(given: Record<string, Content> = {}): {
  leading: FilledSlot<Content>[];
  trailing: FilledSlot<Content>[];
  rest: Record<string, Content>;
} {
  const filled = new Map<SlotName, Content>();
  const rest = { ...given };
  for (const [spelling, content] of Object.entries(given)) {
    const name = SLOT_NAMES.get(plainSpelling(spelling));
    if (!name) continue;
    Reflect.deleteProperty(rest, spelling);
    if (content) filled.set(name, content);
  }
  const pick = (names: readonly SlotName[]): FilledSlot<Content>[] =>
    names.filter((name) => filled.has(name)).map((name) => [name, filled.get(name) as Content]);
  return { leading: pick(LEADING), trailing: pick(TRAILING), rest };
}
