import { isUtf8 } from 'node:buffer';
import { readFile } from 'node:fs/promises';

export class ChatLogError extends Error {}

const isText = (value) => typeof value === 'string';
const isTime = (value) => isText(value) && /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?$/.test(value);
const isId = (value) => ['number', 'string'].includes(typeof value) && /^\d{1,15}$/.test(value);
// The round trip catches a day such as 30 February, which Date would move into March.
const isDay = (value) => isText(value) && new Date(value).toJSON()?.slice(0, 10) === value;

const FIELDS = {
  id: [isId, 'a whole number'],
  day: [isDay, 'a date such as "2024-03-31"'],
  time: [isTime, 'a time such as "14:05"'],
  author: [isText, 'a string'],
  text: [isText, 'a string'],
};

/**
 * Reads a chat log: one JSON object a line, oldest first, with `id`, `day`, `time`, `author` and
 * `text`. Rejects with a ChatLogError that names the file, and the line if one is at fault.
 */
export async function readChatLog(file) {
  const bytes = await readFile(file).catch((cause) => {
    const reason = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' }[cause.code];
    throw new ChatLogError(`Cannot read ${file}: ${reason ?? cause.message}.`, { cause });
  });
  const messages = [];
  const lineOfId = new Map();
  let number = 1;
  try {
    for (const line of decodeLines(bytes)) {
      if (line.trim()) {
        const message = parseMessage(line.trim());
        const firstUse = lineOfId.get(message.id);
        if (firstUse) throw new Error(`the id ${message.id} is also on line ${firstUse}`);
        lineOfId.set(message.id, number);
        messages.push(message);
      }
      number++;
    }
  } catch (cause) {
    throw new ChatLogError(`Cannot read ${file}, line ${number}: ${cause.message}.`, { cause });
  }
  if (!messages.length) throw new ChatLogError(`Cannot read ${file}: it holds no messages.`);
  return messages;
}

/** Yields lines one by one, so that bytes that are not UTF-8 fail at their own line. */
function* decodeLines(bytes) {
  const lineBreak = /\r\n?|\n/;
  const utf16 = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  if (utf16) return yield* new TextDecoder(utf16).decode(bytes).split(lineBreak);
  for (const raw of bytes.toString('latin1').split(lineBreak)) {
    const line = Buffer.from(raw, 'latin1');
    if (!isUtf8(line) || line.includes(0)) throw new Error('this is not UTF-8; save it as UTF-8');
    yield line.toString();
  }
}

function parseMessage(line) {
  const record = parseJson(line);
  const isObject = record instanceof Object && !Array.isArray(record);
  if (!isObject) throw new Error('each line must be one JSON object');
  for (const [field, [isValid, expected]] of Object.entries(FIELDS)) {
    if (!(field in record)) throw new Error(`"${field}" is missing`);
    if (!isValid(record[field])) {
      throw new Error(`"${field}" must be ${expected}, not ${JSON.stringify(record[field])}`);
    }
  }
  const { id, day, time, author, text } = record;
  return { id: Number(id), day, time, author, text };
}

function parseJson(line) {
  try {
    return JSON.parse(line);
  } catch (cause) {
    throw new Error(`each line must be one JSON object (${cause.message})`, { cause });
  }
}
