// Where words begin and end in folded text. `\b` knows only ASCII.

const WORD_CHARACTER = '[\\p{L}\\p{M}\\p{N}_\\u200c]';
const INSIDE_LETTERS = new RegExp(`(?<=${WORD_CHARACTER})${WORD_CHARACTER}`, 'uy');

/** Scripts that put no space between words. */
const UNSPACED =
  /[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]/u;

/** The dictionary is shown this much on each side, so a long text costs no more for each match. */
const CONTEXT = 24;

let segmenter: Intl.Segmenter | undefined;

export function isWordEdge(text: string, at: number): boolean {
  INSIDE_LETTERS.lastIndex = at;
  if (!INSIDE_LETTERS.test(text)) return true;
  const before = composed(text.slice(Math.max(0, at - CONTEXT), at));
  const after = composed(text.slice(at, at + CONTEXT));
  if (!UNSPACED.test(before.slice(-2) + after.slice(0, 2))) return false;
  // Firefox before 125 has no dictionary, and there each character of such a script is a word.
  if (!('Segmenter' in Intl)) return true;
  segmenter ??= new Intl.Segmenter(undefined, { granularity: 'word' });
  return segmenter.segment(before + after).containing(before.length)?.index === before.length;
}

/** Folding takes letters apart, and the dictionary knows them whole. NFC leaves out the Thai "am". */
function composed(text: string): string {
  return text.normalize().replaceAll('\u0e4d\u0e32', '\u0e33');
}
