const NOT_ASCII = /[^\0-~]/;

/**
 * Accents, Hebrew and Arabic vowel points, and what is invisible. Other marks, such as the vowel
 * signs of Indic scripts and the voicing of kana, make another word.
 */
const IGNORED =
  // eslint-disable-next-line no-misleading-character-class -- Each mark is meant by itself.
  /[\u0300-\u036f\u0591-\u05bd\u05bf-\u05c7\u064b-\u065f\u0670\u0640\xad\u200b\u200e\u200f\ufe0e\ufe0f]/g;

/** Characters that count as the same, though Unicode does not take them apart. */
const ALIKE = ['OØ', 'LŁ', 'DĐ', "'‘’", '"“”'];

/** Folding takes Hangul syllables and voiced kana apart. A match must not end inside one. */
const WHOLE_SYLLABLE = '(?![\\u1160-\\u11ff\\u3099\\u309a])';

/**
 * Text without its case and accents. Upper case, unlike lower, does not depend on a letter's
 * neighbours, so a text folds to the same whole as its pieces do.
 */
export function fold(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toUpperCase();
  return text.normalize('NFKD').replace(IGNORED, '').replaceAll('ẞ', 'ß').toUpperCase();
}

/** Finds `query` in folded text, where any run of white space is a space. None for a blank query. */
export function patternFor(query: string): RegExp | undefined {
  const folded = fold(query);
  if (!folded.trim()) return undefined;
  const source = folded.replace(/(\s+)|./gsu, (character, space) => {
    if (space) return '(?<=\\S)\\s+(?=\\S)';
    const alike = ALIKE.find((group) => group.includes(character));
    return alike ? `[${alike}]` : `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`;
  });
  return new RegExp(source + WHOLE_SYLLABLE, 'gu');
}

export function countIn(text: string, pattern: RegExp): number {
  return fold(text).match(pattern)?.length ?? 0;
}
