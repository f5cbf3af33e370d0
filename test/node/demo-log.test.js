import assert from 'node:assert/strict';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { readChatLog } from '../../demo/server/chat-log.mjs';

const MESSAGES = [
  { id: 1, day: '2024-02-29', time: '14:13', author: 'Zoë', text: 'Café <b> & "more" 🎉' },
  { id: 7, day: '2024-03-01', time: '09:00:30', author: 'Bo', text: '' },
];
const [FIRST, SECOND] = MESSAGES.map((message) => JSON.stringify(message));
const changed = (fields) => JSON.stringify({ ...MESSAGES[1], ...fields });

const folder = await mkdtemp(join(tmpdir(), 'chat-log-'));
const file = join(folder, 'log.jsonl');

async function read(content) {
  await writeFile(file, content);
  return readChatLog(file);
}

describe('the demo’s log reader', () => {
  after(() => rm(folder, { recursive: true }));

  const utf16 = () => Buffer.from(`\uFEFF${FIRST}\r\n${SECOND}`, 'utf16le');
  const READABLE = {
    'a plain log': `${FIRST}\n${SECOND}\n`,
    'a byte-order mark, CRLF and blank lines': `\uFEFF${FIRST}\r\n\r\n  \r\n${SECOND}\r\n`,
    'UTF-16': utf16(),
    'big-endian UTF-16': utf16().swap16(),
    'an id in quotes, and other fields': `${FIRST}\n${changed({ id: '7', mood: 'fine' })}`,
    'one array': JSON.stringify(MESSAGES),
    'one array, laid out': JSON.stringify(MESSAGES, null, 2),
    'trailing commas': `[${FIRST.replace(/}$/, ',}')},\n${SECOND},\n]`,
    'a comma after each line': `${FIRST},\n${SECOND},\n`,
    comments: `# An "export\n${FIRST} // {\n/* two\nlines */\n${SECOND}`,
    'a 12-hour time': `${FIRST}\n${changed({ time: '9:00:30 AM' })}`,
  };
  for (const day of ['2024/03/01', '01.03.2024', '1 Mar 2024', 'March 1, 2024']) {
    READABLE[`the day ${day}`] = `${FIRST}\n${changed({ day })}`;
  }
  for (const day of ['29/02/2024', '2/29/2024']) {
    READABLE[`the day ${day}, which has one meaning`] =
      `${FIRST.replace('2024-02-29', day)}\n${SECOND}`;
  }
  for (const [name, content] of Object.entries(READABLE)) {
    it(`reads ${name}`, async () => assert.deepEqual(await read(content), MESSAGES));
  }

  it('keeps any string as an id, and any text as it is', async () => {
    const messages = ['a/b c', '007', '7e0', '1234567890123456789'].map((id) => ({
      ...MESSAGES[1],
      id,
      text: '# // /* \\",} ] */',
    }));
    assert.deepEqual(await read(JSON.stringify(messages)), messages);
  });

  it('names an array that was cut short', async () => {
    await assert.rejects(read(`[\n${FIRST},\n`), /line 1: this array is never closed/);
  });

  const BAD_LINES = {
    'broken JSON': ['{"id": 7,', 'one JSON object'],
    'a line that is no object': ['[7]', 'one JSON object'],
    'a missing field': [changed({ text: undefined }), '"text" is missing'],
    'an id that has lost digits': [changed({ id: 2 ** 60 }), '"id" must be a string, or a whole'],
    'an id used twice': [changed({ id: 1 }), 'the id 1 is also on line 1'],
    'an ambiguous day': [
      changed({ day: '01/03/2024' }),
      'ambiguous: write "2024-03-01" if the day',
    ],
    'a day that does not exist': [changed({ day: '2023-02-29' }), '"day" must be a date'],
    'a time that does not exist': [changed({ time: '25:00' }), '"time" must be a time'],
    'a legacy code page': [Buffer.from(changed({ text: 'café' }), 'latin1'), 'not UTF-8'],
  };
  for (const [name, [line, reason]] of Object.entries(BAD_LINES)) {
    it(`names the file and line of ${name}`, async () => {
      const content = Buffer.concat([Buffer.from(`${FIRST}\n\n`), Buffer.from(line)]);
      const { message } = await read(content).catch((error) => error);
      assert.ok(message.includes(`${file}, line 3: `) && message.includes(reason), message);
    });
  }

  it('names a file that is empty, missing or a folder', async () => {
    await assert.rejects(read('\n'), /log\.jsonl: it holds no messages/);
    await assert.rejects(readChatLog(join(folder, 'gone')), /gone: there is no such file/);
    await assert.rejects(readChatLog(folder), /it is a folder/);
  });
});
