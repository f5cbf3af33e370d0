import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import process from 'node:process';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { after, before, describe, it } from 'node:test';

const START = ['demo/server/start.mjs'];
const LOG = Array.from({ length: 120 }, (_, index) => ({
  id: index * 2,
  day: '2024-03-01',
  time: '10:00',
  author: 'Bo',
  text: index === 30 ? 'A <Needle>' : `Line ${index}`,
}));

const environment = (variables) => ({ ...process.env, CHAT_LOG: '', PORT: '0', ...variables });

async function startServer(variables) {
  const server = spawn(process.execPath, START, { env: environment(variables) });
  const [line] = await once(createInterface(server.stdout), 'line');
  return { url: new URL(line.match(/http\S+/)[0]), stop: () => server.kill() };
}

describe('the demo server', () => {
  let folder, server;

  const request = (path, options) => fetch(new URL(path, server.url), options);
  const get = async (path) => (await request(path)).json();
  const page = (query = '') => get(`/api/rooms/general/messages?${query}`);
  const post = (query, body) =>
    request(`/api/rooms/general/messages?${query}`, { method: 'POST', body });

  async function firstEvents(count, query, headers) {
    const { body } = await request(`/api/rooms/general/live?${query}`, { headers });
    const stream = Readable.fromWeb(body);
    const events = [];
    let type;
    for await (const line of createInterface(stream)) {
      if (line.startsWith('event: ')) type = line.slice('event: '.length);
      if (!line.startsWith('data: ') || type === 'typing') continue;
      if (events.push({ type, ...JSON.parse(line.slice('data: '.length)) }) === count) break;
    }
    stream.destroy();
    return events;
  }

  function failureOf(variables) {
    const options = { env: environment(variables), encoding: 'utf8', timeout: 20_000 };
    const { status, stderr } = spawnSync(process.execPath, START, options);
    assert.equal(status, 1);
    return stderr;
  }

  before(async () => {
    folder = await mkdtemp(join(tmpdir(), 'demo-server-'));
    const file = join(folder, 'team.jsonl');
    await writeFile(file, LOG.map((message) => JSON.stringify(message)).join('\n'));
    server = await startServer({ CHAT_LOG: file });
  });

  after(async () => {
    server.stop();
    await rm(folder, { recursive: true });
  });

  it('prints a loopback address that serves the page, and names its log', async () => {
    assert.equal(server.url.hostname, '127.0.0.1');
    assert.match(await (await request('/')).text(), /<chat-scroller/);
    assert.deepEqual(await get('/api/about'), { log: 'team.jsonl' });
  });

  it('pages through the whole log in both directions', async () => {
    const back = [await page()];
    while (back[0].hasOlder) back.unshift(await page(`before=${back[0].messages[0].id}`));
    assert.deepEqual(
      back.flatMap(({ messages }) => messages),
      LOG,
    );

    const forth = [await page('around=0')];
    while (forth.at(-1).hasNewer)
      forth.push(await page(`after=${forth.at(-1).messages.at(-1).id}`));
    assert.deepEqual(
      forth.flatMap(({ messages }) => messages),
      LOG,
    );
  });

  it('searches by word in any case, and by number', async () => {
    assert.deepEqual(await get('/api/rooms/general/search?q=<needle'), [LOG[30].id]);
    assert.deepEqual(await get('/api/rooms/general/search?q=%2310'), [LOG[5].id]);
  });

  it('streams live messages, and replays those that a visitor missed', async () => {
    const ids = (events) => events.map(({ id }) => id);
    assert.deepEqual(ids(await firstEvents(3, 'visitor=a&after=236&every=20')), [238, 239, 240]);
    const resumed = await firstEvents(1, 'visitor=a&after=236', { 'Last-Event-ID': '239' });
    assert.deepEqual(ids(resumed), [240]);
  });

  it('streams an answer to a question', async () => {
    const { id } = await (await post('visitor=b', '{"text": "Why?"}')).json();
    const [answer, ...edits] = await firstEvents(4, `visitor=b&after=${id}`);
    assert.deepEqual(
      edits.map((edit) => [edit.type, edit.id]),
      Array(3).fill(['edit', answer.id]),
    );
    assert.ok(edits[2].text.length > edits[1].text.length);
  });

  it('keeps one visitor’s messages from another', async () => {
    await post('visitor=c', '{"text": "Only mine"}');
    assert.equal((await page('visitor=c')).messages.at(-1).text, 'Only mine');
    assert.deepEqual((await page('visitor=d')).messages.at(-1), LOG.at(-1));
  });

  it('says what is wrong with a request', async () => {
    const cases = [
      [request('/api/rooms/general/messages?around=1'), 404, /no message 1/],
      [request('/api/rooms/general/live?after=1'), 404, /no message 1/],
      [request('/api/rooms/nowhere/messages'), 404, /no room "nowhere"/],
      [request('/api/photos/x'), 404, /no photo x/],
      [request('/api/posts', { method: 'POST' }), 404, /no route POST/],
      [post('visitor=e', 'not JSON'), 400, /Send JSON/],
      [request('/api/posts', { headers: { 'Demo-Fail': '1' } }), 503, /make loads fail/],
    ];
    for (const [pending, status, reason] of cases) {
      const response = await pending;
      assert.equal(response.status, status);
      assert.match((await response.json()).error, reason);
    }
  });

  it('serves the blog from json-server, whose page 0 repeats page 1', async () => {
    const response = await request('/api/posts?_page=1&_limit=10');
    const posts = await response.json();
    assert.equal(response.headers.get('X-Total-Count'), '100');
    assert.equal(posts.length, 10);
    assert.deepEqual(await get('/api/posts?_page=0&_limit=10'), posts);
  });

  it('takes the next free port, and generates messages when it has no log', async (test) => {
    const first = await startServer({ PORT: '' });
    test.after(first.stop);
    const second = await startServer({ PORT: '' });
    test.after(second.stop);
    assert.ok(Number(second.url.port) > Number(first.url.port));
    const { messages } = await (await fetch(`${second.url}api/rooms/general/messages`)).json();
    assert.equal(messages.at(-1).id, 20_000);
  });

  it('stops with one line when the log or the port will not do', async () => {
    const file = join(folder, 'broken.jsonl');
    await writeFile(file, `${JSON.stringify(LOG[0])}\noops`);
    assert.match(failureOf({ CHAT_LOG: file }), /^Cannot read .*broken\.jsonl, line 2: .*\n$/);
    assert.match(failureOf({ PORT: 'eighty' }), /^PORT must be a number.*\n$/);
    assert.match(failureOf({ PORT: server.url.port }), /^Cannot serve on port.*\n$/);
  });
});
