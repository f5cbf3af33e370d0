import { readFile } from 'node:fs/promises';

const NEWEST = 500;
const PAGE_SIZE = 50;

const FILES = {
  '/': ['index.html', 'text/html'],
  '/style.css': ['../frameworks/shared/style.css', 'text/css'],
  '/htmx.js': ['node_modules/htmx.org/dist/htmx.min.js', 'text/javascript'],
  '/chat-scroller.js': [
    'node_modules/chat-scroller/dist/chat-scroller.bundle.js',
    'text/javascript',
  ],
};

const row = (id) =>
  `<p class="message" data-key="${id}">Message ${id}. ${'La la la. '.repeat(id % 12)}</p>`;

function sendHistory(response, before) {
  const first = Math.max(before - PAGE_SIZE, 1);
  const rows = Array.from({ length: before - first }, (_, index) => row(first + index));
  if (first === 1) response.setHeader('HX-Trigger', 'history-start');
  response.setHeader('Content-Type', 'text/html').end(rows.join('\n'));
}

/** A request listener for `node:http`. */
export async function routes(request, response) {
  const [path, query] = request.url.split('?');
  if (path === '/messages') {
    const before = Number(new URLSearchParams(query).get('before') || NEWEST + 1);
    if (Number.isInteger(before) && before > 0 && before <= NEWEST + 1)
      sendHistory(response, before);
    else response.writeHead(400).end('"before" must be the key of a message.');
  } else if (Object.hasOwn(FILES, path)) {
    const [file, type] = FILES[path];
    response.setHeader('Content-Type', type).end(await readFile(new URL(file, import.meta.url)));
  } else {
    response.writeHead(404).end();
  }
}
