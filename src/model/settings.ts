import type { Side } from './direction.js';
import { parseThreshold } from './threshold.js';

export type FollowMode = 'instant' | 'smooth' | 'off';

/** Where the feed scrolls: in its own box, with the page, in the nearest ancestor that scrolls, or in this one. */
export type ScrollerSetting = 'self' | 'page' | 'ancestor' | Element;

/** The values of the element's attributes, checked. */
export interface Settings {
  hasOlder: boolean;
  hasNewer: boolean;
  loadThreshold: string | number | undefined;
  follow: FollowMode;
  newestFirst: boolean;
  fillFrom: Side | undefined;
  initialKey: string | undefined;
  maxItems: number | undefined;
  overscan: number | undefined;
  columns: number;
  refreshable: boolean;
  readAfter: number | undefined;
  readWhen: 'visible' | 'focused';
  scroller: ScrollerSetting;
  autoHeight: boolean;
}

export type SettingName = keyof Settings;

interface Rule<Value> {
  readonly fallback: Value;
  /** What to tell someone who gave another value. */
  readonly expects: string;
  /** Returns undefined for a bad value. */
  parse(value: unknown): Value | undefined;
}

const flag: Rule<boolean> = {
  fallback: false,
  expects: 'a boolean',
  // Vue and Svelte write the text "false".
  parse: (value) => value === '' || (value !== 'false' && Boolean(value)),
};

function oneOf<Value extends string, Fallback>(
  choices: Value[],
  fallback: Fallback,
): Rule<Value | Fallback> {
  return {
    fallback,
    expects: choices.join(' or '),
    parse: (value) => choices.find((choice) => choice === value),
  };
}

function count<Fallback>(fallback: Fallback): Rule<number | Fallback> {
  return {
    fallback,
    expects: 'a whole number from 1 up',
    parse: (value) => (/^\s*0*[1-9]\d*\s*$/.test(String(value)) ? Number(value) : undefined),
  };
}

const RULES: { [Name in SettingName]: Rule<Settings[Name]> } = {
  hasOlder: flag,
  hasNewer: flag,
  loadThreshold: {
    fallback: undefined,
    expects: 'a distance such as 500px, 3items or 20%',
    parse: (value) => parseThreshold(value) && (value as string | number),
  },
  follow: oneOf(['instant', 'smooth', 'off'], 'instant' as const),
  newestFirst: flag,
  fillFrom: oneOf<Side, undefined>(['top', 'bottom'], undefined),
  initialKey: {
    fallback: undefined,
    expects: 'a string or a number',
    parse: (value) =>
      typeof value === 'string' || typeof value === 'number' ? String(value) : undefined,
  },
  maxItems: count(undefined),
  overscan: {
    fallback: undefined,
    expects: 'a number of pixels',
    parse(value) {
      const length = parseThreshold(value);
      return length?.unit === 'px' ? length.amount : undefined;
    },
  },
  columns: count(1),
  refreshable: flag,
  readAfter: {
    fallback: undefined,
    expects: 'a number of milliseconds',
    parse: (value) => (/^\s*(\d*\.)?\d+\s*$/.test(String(value)) ? Number(value) : undefined),
  },
  readWhen: oneOf(['visible', 'focused'], 'visible' as const),
  scroller: {
    fallback: 'self',
    expects: 'self, page, ancestor or an element',
    parse: (value) =>
      (value as Partial<Element>).tagName
        ? (value as Element)
        : (['self', 'page', 'ancestor'] as const).find((choice) => choice === value),
  },
  autoHeight: flag,
};

export const SETTING_NAMES = Object.keys(RULES) as SettingName[];

export function attributeOf(name: SettingName): string {
  return name.replace(/[A-Z]/g, '-$&').toLowerCase();
}

export function defaultSettings(): Settings {
  const entries = SETTING_NAMES.map((name) => [name, RULES[name].fallback]);
  return Object.fromEntries(entries) as Settings;
}

/** Stores `value`. For a bad one it stores the default and returns what was wrong. */
export function applySetting<Name extends SettingName>(
  settings: Pick<Settings, Name>,
  name: Name,
  value: unknown,
): string | undefined {
  const rule = RULES[name];
  // Vue clears a text property by writing an empty string.
  const cleared = value === null || value === undefined || (value === '' && rule !== flag);
  const parsed = cleared ? undefined : rule.parse(value);
  settings[name] = parsed ?? rule.fallback;
  if (cleared || parsed !== undefined) return undefined;
  const shown = typeof value === 'string' || typeof value === 'number' ? value : typeof value;
  return `${attributeOf(name)} is "${shown}", but must be ${rule.expects}. Using the default.`;
}
