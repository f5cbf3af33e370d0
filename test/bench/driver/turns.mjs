// An assistant's turns, as the HTML that Markdown renders to: one string for each block.
// The words are a chat log's, in order.

const DISTINCT_TURNS = 250;
/** With the blocks below, an answer of this many is about 20,000 px tall. */
const ANSWER_BLOCKS = 120;

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const tag = (name, content) => `<${name}>${[content].flat().join('')}</${name}>`;

function blockMakers(words) {
  const prose = (count) =>
    `${words(count)} ${tag('strong', words(2))} ${words(count)} ${tag('code', words(1))} ${words(6)}.`;
  const codeLine = (line) =>
    `${'  '.repeat(line % 3)}<span class="keyword">${words(1)}</span> ${words(1)}(<span class="string">"${words(1)}"</span>);\n`;
  const cells = (name) =>
    tag(
      'tr',
      times(3, () => tag(name, words(1))),
    );
  return [
    (size) => tag('p', prose(20 + 3 * size)),
    (size) => tag('pre', tag('code', times(8 + size, codeLine))),
    (size) => tag('h3', words(3)) + tag('p', prose(12 + size)),
    (size) =>
      tag(
        'ul',
        times(3 + (size % 3), () => tag('li', words(12))),
      ),
    (size) =>
      tag('table', [
        tag('thead', cells('th')),
        tag(
          'tbody',
          times(4 + size, () => cells('td')),
        ),
      ]),
  ];
}

/** `log` holds the turns, and `answer` the blocks of the one that is streamed. */
export function composeTurns(chatLog) {
  const supply = chatLog
    .flatMap(({ text }) => text.split(' '))
    .filter((word) => /^[a-z]{1,12}$/i.test(word));
  if (supply.length === 0) throw new Error('The chat log has no words to make Markdown from.');
  let [wordCount, blockCount] = [0, 0];
  const words = (count) => times(count, () => supply[wordCount++ % supply.length]).join(' ');
  const makers = blockMakers(words);
  const block = () => makers[blockCount % makers.length](blockCount++ % 7);
  const turn = (index) => {
    const blocks = times(1 + (index % 6), block);
    return { author: 'Assistant', time: '12:00', text: blocks.join(''), blocks };
  };
  return { log: times(DISTINCT_TURNS, turn), answer: times(ANSWER_BLOCKS, block) };
}
