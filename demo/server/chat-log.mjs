import { isUtf8 } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { parseDay, parseTime } from './log-dates.mjs';
import { LineError, recordsIn } from './log-records.mjs';

export class ChatLogError extends Error {}

const asText = (value) => (typeof value === 'string' ? value : undefined);
const trimmed = (value) => asText(value)?.trim() ?? '';

/** Each field's reader, which gives undefined for a bad value, and what it expects. */
const FIELDS = {
  id: [parseId, 'a string, or a whole number of up to 15 digits'],
  day: [(value) => parseDay(trimmed(value)), 'a date such as "2024-03-31"'],
  time: [(value) => parseTime(trimmed(value)), 'a time such as "14:05"'],
  author: [asText, 'a string'],
  text: [asText, 'a string'],
};

/**
 * Reads a chat log: JSON objects, one a line or in one array, oldest first, with `id`, `day`, `time`,
 * `author` and `text`. Rejects with a ChatLogError that names the file, and the line if one is at fault.
 */
export async function readChatLog(file) {
  const bytes = await readFile(file).catch((cause) => {
    const reason = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' }[cause.code];
    throw new ChatLogError(`Cannot read ${file}: ${reason ?? cause.message}.`, { cause });
  });
  try {
    const messages = messagesIn(decodeLines(bytes).join('\n'));
    if (messages.length) return messages;
  } catch (cause) {
    if (!(cause instanceof LineError)) throw cause;
    throw new ChatLogError(`Cannot read ${file}, line ${cause.line}: ${cause.message}.`, { cause });
  }
  throw new ChatLogError(`Cannot read ${file}: it holds no messages.`);
}

/** Decodes line by line, so that bytes that are not UTF-8 fail at their own line. */
function decodeLines(bytes) {
  const lineBreak = /\r*\n|\r/;
  const utf16 = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  if (utf16) return new TextDecoder(utf16).decode(bytes).split(lineBreak);
  const lines = bytes.toString('latin1').split(lineBreak);
  return lines.map((raw, index) => {
    const line = Buffer.from(raw, 'latin1');
    if (isUtf8(line) && !line.includes(0)) return line.toString();
    throw new LineError(index + 1, 'this is not UTF-8; save it as UTF-8');
  });
}

function messagesIn(text) {
  const lineOfId = new Map();
  return Array.from(recordsIn(text), ({ record, line }) => {
    try {
      const message = toMessage(record);
      const firstUse = lineOfId.get(message.id);
      if (firstUse) throw new Error(`the id ${message.id} is also on line ${firstUse}`);
      lineOfId.set(message.id, line);
      return message;
    } catch (cause) {
      throw new LineError(line, cause.message, { cause });
    }
  });
}

function toMessage(record) {
  const fields = Object.entries(FIELDS).map(([field, [parse, expected]]) => {
    if (!(field in record)) throw new Error(`"${field}" is missing`);
    const value = parse(record[field]);
    if (value !== undefined) return [field, value];
    throw new Error(`"${field}" must be ${expected}, not ${JSON.stringify(record[field])}`);
  });
  return Object.fromEntries(fields);
}

/** 7 and "7" are one key to the feed, so they are one id here. A longer number has lost digits. */
function parseId(value) {
  const isNumber = ['number', 'string'].includes(typeof value) && /^(0|[1-9]\d{0,14})$/.test(value);
  return isNumber ? Number(value) : asText(value) || undefined;
}
