import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { startDevServer } from '@web/dev-server';
import { ChatLogError } from './chat-log.mjs';
import { demoRoutes } from './routes.mjs';

const HOST = '127.0.0.1';
const FIRST_PORT = 8000;
const { CHAT_LOG: logFile, PORT: chosenPort } = process.env;

function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Listens on `port`, or on the next free one unless the user chose it. */
async function listen(server, port) {
  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    if (error.code === 'EADDRINUSE' && !chosenPort) return listen(server, port + 1);
    fail(`Cannot serve on port ${port}: ${error.message}. Set PORT to another one.`);
  }
}

if (chosenPort && !(/^\d+$/.test(chosenPort) && chosenPort < 2 ** 16)) {
  fail(`PORT must be a number from 0 to 65535, not "${chosenPort}".`);
}

const routes = await demoRoutes({ logFile }).catch((error) => {
  if (error instanceof ChatLogError) fail(error.message);
  throw error;
});

// Left to listen by itself, the dev server takes every interface even when told to use loopback.
const { koaApp } = await startDevServer({
  config: {
    rootDir: fileURLToPath(new URL('../..', import.meta.url)),
    middleware: [routes],
    middlewareMode: true,
    injectWebSocket: false,
    disableFileWatcher: true,
  },
  readCliArgs: false,
  readFileConfig: false,
  logStartMessage: false,
  autoExitProcess: false,
});
const server = createServer(koaApp.callback());
await listen(server, Number(chosenPort || FIRST_PORT));

console.log(`The demo is at http://${HOST}:${server.address().port}/`);
console.log(logFile ? `Its messages come from ${logFile}.` : 'Its messages are generated.');
