// Where words begin and end in folded text. `\b` knows only ASCII.

const WORD_CHARACTER = /[\p{L}\p{M}\p{N}_\u200c]/u;

/** Scripts that put no space between words. */
const UNSPACED =
  /[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]/u;

/** The dictionary is shown this much on each side, so a long text costs no more for each match. */
const CONTEXT = 24;

let segmenter: Intl.Segmenter | undefined;

export function isWordEdge(text: string, at: number): boolean {
  // Cut out by hand: a lookbehind in WebKit, and `$` in the others, miss a surrogate pair here.
  const left = Array.from(text.substring(at - 2, at)).at(-1) ?? '';
  const [right = ''] = text.slice(at, at + 2);
  if (!WORD_CHARACTER.test(left) || !WORD_CHARACTER.test(right)) return true;
  if (!UNSPACED.test(left + right)) return false;
  // Firefox before 125 has no dictionary, and there each character of such a script is a word.
  if (!('Segmenter' in Intl)) return true;
  // eslint-disable-next-line project/supported-browsers -- Those without have returned.
  segmenter ??= new Intl.Segmenter(undefined, { granularity: 'word' });
  const before = composed(text.substring(at - CONTEXT, at));
  const after = composed(text.slice(at, at + CONTEXT));
  return segmenter.segment(before + after).containing(before.length)?.index === before.length;
}

/** Folding takes letters apart, and the dictionary knows them whole. NFC leaves out the Thai "am". */
function composed(text: string): string {
  return text.normalize().replaceAll('\u0e4d\u0e32', '\u0e33');
}
