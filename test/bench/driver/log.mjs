import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readChatLog } from '../../../demo/server/chat-log.mjs';
import { generateHistories } from '../../../demo/server/data.mjs';
import { number } from './markdown.mjs';

const USUAL_LOG = fileURLToPath(
  new URL('../../../../shared/data/ubuntu-irc.jsonl', import.meta.url),
);

/** A real chat log if there is one, else the demo's made-up messages, and a sentence saying which. */
export async function chooseLog() {
  const file = process.env.CHAT_LOG || (existsSync(USUAL_LOG) && USUAL_LOG);
  const [log] = file ? [await readChatLog(file)] : generateHistories().values();
  const source = file ? `messages of ${basename(file)}` : 'generated messages';
  return { log, description: `${number(log.length)} ${source}, repeated to size.` };
}
