import { PassThrough } from 'node:stream';
import { json } from 'node:stream/consumers';
import { generateHistories, HttpError, Visit } from './data.mjs';

const MAX_VISITS = 100;
const SHORTEST_LIVE_INTERVAL = 20;

/** The routes of the chat page. `log`, if given, is the history of the first room. */
export function chatRoutes(log) {
  const histories = generateHistories();
  if (log) histories.set('general', log);
  const visits = new Map();

  /** Each visitor has rooms of their own, so nobody sees another's messages. */
  function roomOf(ctx, roomId) {
    const { visitor } = ctx.query;
    const visit = (visitor && visits.get(visitor)) || new Visit(histories);
    visits.delete(visitor);
    visits.set(visitor, visit);
    if (visits.size > MAX_VISITS) visits.delete(visits.keys().next().value);
    return visit.room(roomId);
  }

  return {
    'GET /api/rooms/:id/messages': (ctx, id) => roomOf(ctx, id).page(ctx.query),
    'POST /api/rooms/:id/messages': async (ctx, id) => roomOf(ctx, id).send(await readText(ctx)),
    'GET /api/rooms/:id/search': (ctx, id) => roomOf(ctx, id).search(String(ctx.query.q ?? '')),
    'GET /api/rooms/:id/first': (ctx, id) => roomOf(ctx, id).firstFrom(readDay(ctx)),
    'POST /api/rooms/:id/missed': (ctx, id) => roomOf(ctx, id).talkOn(),
    'GET /api/rooms/:id/live': (ctx, id) => streamEvents(ctx, roomOf(ctx, id)),
  };
}

function readDay({ query: { day } }) {
  if (!/^\d{4}-\d\d-\d\d$/.test(day)) throw new HttpError(400, 'Give a day such as 2024-03-31.');
  return day;
}

async function readText(ctx) {
  const body = await json(ctx.req).catch(() => undefined);
  if (typeof body?.text !== 'string' || !body.text.trim()) {
    throw new HttpError(400, 'Send JSON such as {"text": "Hello"}.');
  }
  return body.text.trim();
}

/** Answers with server-sent events until the visitor leaves. */
function streamEvents(ctx, room) {
  const events = new PassThrough();
  const after = ctx.get('Last-Event-ID') || ctx.query.after;
  const every = ctx.query.every > 0 ? Math.max(ctx.query.every, SHORTEST_LIVE_INTERVAL) : 0;
  events.write(': listening\n\n');
  const stop = room.listen({ after, every }, (type, data) => {
    // Only a new message moves the cursor from which a dropped connection resumes.
    const cursor = type === 'message' ? `id: ${data.id}\n` : '';
    events.write(`${cursor}event: ${type}\ndata: ${JSON.stringify(data)}\n\n`);
  });
  events.once('close', stop);
  ctx.type = 'text/event-stream';
  return events;
}
