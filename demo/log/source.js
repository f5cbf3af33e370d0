/* global noise, pick, create */
/* exported log, lineRow, lineText */

/** A made-up server's log. A line is known by its number, and any line can be read again. */
const log = {
  length: 0,
  linesPerSecond: 0,

  /** The numbers of the lines from `first` to `last` that exist. */
  read(first, last) {
    const start = Math.max(first, 1);
    const length = Math.min(last, log.length) - start + 1;
    return Array.from({ length }, (_, index) => start + index);
  },

  /** Starts writing, and calls `listener` with each batch of new lines. */
  tail(listener) {
    let written = 0;
    let lastTime = performance.now();
    setInterval(() => {
      const now = performance.now();
      // A background tab's timers sleep. The log sleeps with them, or it would wake to a flood.
      written += (Math.min(now - lastTime, 1000) * log.linesPerSecond) / 1000;
      lastTime = now;
      const first = log.length + 1;
      log.length = Math.floor(written);
      if (log.length >= first) listener(log.read(first, log.length));
    }, 20);
  },
};

function describeLine(number) {
  const path = `/${pick(['trails', 'huts', 'tiles', 'weather'], number, 1)}/${number % 977}`;
  const took = Math.ceil(noise(number, 2) * 90);
  const chance = noise(number, 3);
  if (chance < 0.02) {
    return ['error', `GET ${path} 502 upstream closed\n  at fetchTile (tiles.js:${took})`];
  }
  if (chance < 0.08) return ['warn', `GET ${path} 200 in ${900 + took} ms, over the budget`];
  return ['info', `GET ${path} 200 in ${took} ms`];
}

/** What `lineRow` shows, for the search. */
function lineText(number) {
  return [number, ...describeLine(number)].join(' ');
}

function lineRow(number) {
  const [level, text] = describeLine(number);
  return create(
    'div',
    { class: `line ${level}`, 'data-line': number },
    create('span', {}, `${number}`),
    ' ',
    create('b', {}, level),
    ' ',
    create('samp', {}, text),
  );
}
