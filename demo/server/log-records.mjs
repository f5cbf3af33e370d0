/** A fault at one line of a log. */
export class LineError extends Error {
  constructor(line, message, options) {
    super(message, options);
    this.line = line;
  }
}

const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/;
const COMMENT = /(?:#|\/\/).*|\/\*[^]*?\*\//;
const TOKEN = new RegExp(`${STRING.source}|(${COMMENT.source}|\\s+)|[\\w.+-]+|[^]`, 'g');
const NOT_A_RECORD = 'each message must be one JSON object';

/**
 * Yields `{ record, line }` for each object in `text`, whether they follow one another or stand in
 * one array. Comments and trailing commas are let through.
 */
export function* recordsIn(text) {
  let array;
  const open = [];
  let depth = 0;
  let isFirst = true;
  for (const token of tokensIn(text)) {
    if (depth || token.text === '{') {
      if (isTrailingComma(open, token)) open.pop();
      open.push(token);
      depth += (token.text === '{') - (token.text === '}');
      if (!depth) yield parseRecord(open.splice(0));
    } else if (token.text === '[' && isFirst) array = token;
    else if (token.text === ']' && array) array = undefined;
    else if (token.text !== ',') throw new LineError(token.line, NOT_A_RECORD);
    isFirst = false;
  }
  if (depth) throw new LineError(open[0].line, `${NOT_A_RECORD}, and this one is never closed`);
  if (array) throw new LineError(array.line, 'this array is never closed');
}

function* tokensIn(text) {
  let line = 1;
  for (const [token, blank] of text.matchAll(TOKEN)) {
    if (blank) line += blank.split('\n').length - 1;
    else yield { text: token, line };
  }
}

function isTrailingComma(before, { text }) {
  return (text === '}' || text === ']') && before.at(-1).text === ',';
}

function parseRecord(tokens) {
  const [{ line }] = tokens;
  try {
    return { record: JSON.parse(tokens.map(({ text }) => text).join(' ')), line };
  } catch (cause) {
    throw new LineError(line, `${NOT_A_RECORD} (${cause.message})`, { cause });
  }
}
