// Stands in for a chat server, so that the examples need none.
import { generateMessages, withMessage, type Message } from './messages';

export interface Page {
  messages: Message[];
  hasOlder: boolean;
  hasNewer: boolean;
}

interface Cursor {
  key?: string;
  signal: AbortSignal;
}

const PAGE_SIZE = 50;
const LATENCY_MS = 200;
const WORD_MS = 30;
const REPLY =
  'This reply arrives one word at a time, as the answer of an assistant does. The view follows ' +
  'it while you rest at the end, and holds still as soon as you scroll up to read. That is all.';

const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

export class Room {
  readonly name: string;
  readonly firstUnread: number | undefined;
  private messages: Message[];
  private readonly listeners = new Set<(message: Message) => void>();

  constructor(name: string, messages: Message[], firstUnread?: number) {
    this.name = name;
    this.messages = messages;
    this.firstUnread = firstUnread;
  }

  /** The page to open with, which a server would send along with the room. */
  opening(): Page {
    if (this.firstUnread === undefined) return this.pageFrom(this.messages.length - PAGE_SIZE);
    return this.pageFrom(this.indexOf(this.firstUnread) - PAGE_SIZE / 2);
  }

  async before({ key, signal }: Cursor): Promise<Page> {
    await roundTrip(signal);
    return this.pageFrom(this.indexOf(key) - PAGE_SIZE);
  }

  async after({ key, signal }: Cursor): Promise<Page> {
    await roundTrip(signal);
    return this.pageFrom(this.indexOf(key) + 1);
  }

  async newest({ signal }: Cursor): Promise<Page> {
    await roundTrip(signal);
    return this.pageFrom(this.messages.length - PAGE_SIZE);
  }

  /** Reports each new or changed message, until the returned function is called. */
  subscribe(listener: (message: Message) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Posts a message, and streams a reply to it. */
  async send(text: string): Promise<void> {
    const id = this.messages[this.messages.length - 1].id + 1;
    this.publish({ id, author: 'You', text });
    const words = REPLY.split(' ');
    for (let count = 1; count <= words.length; count++) {
      this.publish({ id: id + 1, author: 'Bot', text: words.slice(0, count).join(' ') });
      await pause(WORD_MS);
    }
  }

  private publish(message: Message): void {
    this.messages = withMessage(this.messages, message);
    for (const listener of this.listeners) listener(message);
  }

  private indexOf(key: string | number | undefined): number {
    return this.messages.findIndex(({ id }) => id === Number(key));
  }

  private pageFrom(start: number): Page {
    const end = start + PAGE_SIZE;
    return {
      messages: this.messages.slice(Math.max(start, 0), end),
      hasOlder: start > 0,
      hasNewer: end < this.messages.length,
    };
  }
}

async function roundTrip(signal: AbortSignal): Promise<void> {
  await pause(LATENCY_MS);
  signal.throwIfAborted();
}

export const rooms = [
  new Room('General', generateMessages(1, 1000)),
  new Room('Releases', generateMessages(5001, 1000), 5500),
];
