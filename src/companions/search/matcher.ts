import { warn } from '../../dom/warn.js';
import { isWordEdge } from './words.js';

/** Where a match starts and ends in a text. */
export type Match = [start: number, end: number];

/** Finds one query in any text. */
export interface Matcher {
  /** Two matchers with the same id find the same. */
  readonly id: string;
  /** A text without what makes no difference to a match. */
  readonly fold: (text: string) => string;
  /** The matches in a folded text. */
  readonly find: (folded: string) => Match[];
}

export interface TextOptions {
  readonly matchCase: boolean;
  readonly wholeWord: boolean;
}

/**
 * A longer query matches nothing. At worst, matching takes the query's length times the text's, and
 * browsers refuse an expression that is too large.
 */
const MAX_QUERY_LENGTH = 1000;

const NOT_ASCII = /[^\0-~]/;

/**
 * Accents, Hebrew and Arabic vowel points, and what is invisible. Other marks, such as the vowel
 * signs of Indic scripts and the voicing of kana, make another word.
 */
const IGNORED =
  // eslint-disable-next-line no-misleading-character-class -- Each mark is meant by itself.
  /[\u0300-\u036f\u0591-\u05bd\u05bf-\u05c7\u064b-\u065f\u0670\u0640\xad\u200b\u200e\u200f\ufe0e\ufe0f]/g;

/**
 * Normalizing sorts each run of combining marks, in quadratic time. Unicode's cure (UAX #15) is a
 * grapheme joiner after every 30 of them. It is one of the `IGNORED`, so it does not stay.
 */
const MANY_MARKS = /[\p{M}\uff9e\uff9f]{30}/gu;
/** In a text this short, looking for such runs costs more than sorting them could. */
const SHORT_TEXT = 500;

/** Characters that count as the same, though Unicode does not take them apart. */
const ALIKE = ['OØ', 'oø', 'LŁ', 'lł', 'DĐ', 'dđ', "'‘’", '"“”'];

/** Folding takes Hangul syllables and voiced kana apart. A match must not end inside one. */
const WHOLE_SYLLABLE = '(?![\\u1160-\\u11ff\\u3099\\u309a])';

function withoutAccents(text: string): string {
  if (!NOT_ASCII.test(text)) return text;
  const bounded = text.length > SHORT_TEXT ? text.replace(MANY_MARKS, '$&\u034f') : text;
  return bounded.normalize('NFKD').replace(IGNORED, '');
}

/**
 * Upper case, unlike lower, does not depend on a letter's neighbours, so a text folds to the same
 * whole as its pieces do.
 */
function withoutCase(text: string): string {
  return withoutAccents(text).replaceAll('ẞ', 'ß').toUpperCase();
}

/** Finds `query` as plain text, where any run of white space is a space. None for a blank query. */
export function textMatcher(
  query: string,
  { matchCase, wholeWord }: TextOptions,
): Matcher | undefined {
  const fold = matchCase ? withoutAccents : withoutCase;
  const folded = fold(query).replace(/\s+/g, ' ');
  if (!folded.trim()) return undefined;
  const source = folded.length > MAX_QUERY_LENGTH ? '[]' : sourceFor(folded);
  const expression = new RegExp(source, 'gu');
  const id = [matchCase, wholeWord, folded].join();
  return { id, fold, find: (text) => findAll(text, expression, wholeWord) };
}

/** Finds an app's own expression in the text as it is written. */
function expressionMatcher({ source, flags }: RegExp): Matcher {
  const expression = new RegExp(source, `${flags.replace(/[gy]/g, '')}g`);
  const find = (text: string): Match[] => {
    // `^` and `$` are to mean the message's ends, whatever space its markup has around it.
    const indent = text.length - text.trimStart().length;
    return findAll(text.trim(), expression).map(([start, end]) => [start + indent, end + indent]);
  };
  return { id: String(expression), fold: (text) => text, find };
}

function sourceFor(query: string): string {
  const source = query.replace(/./gsu, (character) => {
    if (character === ' ') return '\\s+';
    const alike = ALIKE.find((group) => group.includes(character));
    return alike ? `[${alike}]` : `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`;
  });
  // A space at either end of the query must have text beyond it. That also keeps a run of spaces
  // from being tried from each of its characters.
  const before = query.startsWith(' ') ? '(?<=\\S)' : '';
  const after = query.endsWith(' ') ? '(?=\\S)' : '';
  return before + source + after + WHOLE_SYLLABLE;
}

function findAll(text: string, expression: RegExp, wholeWord = false): Match[] {
  const matches: Match[] = [];
  for (let match; (match = expression.exec(text));) {
    const [start, end] = [match.index, expression.lastIndex];
    if (end > start && (!wholeWord || (isWordEdge(text, start) && isWordEdge(text, end)))) {
      matches.push([start, end]);
    } else {
      // A match may begin inside what was refused, but not inside a surrogate pair.
      expression.lastIndex = start + ((text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1);
    }
  }
  return matches;
}

/** Makes the expression to find for a query. It throws if the query is invalid. */
export type SearchPattern = (query: string) => RegExp;

/** Undefined if the app's function refuses the query. */
export function patternMatcher(pattern: SearchPattern, query: string): Matcher | undefined {
  try {
    const expression = pattern(query) as Partial<RegExp> | undefined;
    // Not `instanceof`, which fails for an expression from another window.
    if (expression?.exec) return expressionMatcher(expression as RegExp);
    warn('The pattern of a search must return a RegExp. Return new RegExp(query), or unset it.');
  } catch {
    // The field says so.
  }
  return undefined;
}
