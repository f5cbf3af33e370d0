import { basename } from 'node:path';
import jsonServer from 'json-server';
import { readChatLog } from './chat-log.mjs';
import { chatRoutes } from './chat-routes.mjs';
import { generatePhoto, generatePosts, HttpError, simulateNetwork } from './data.mjs';

/**
 * Koa middleware for everything under /api/. The chat serves `logFile`, or else generated messages.
 * Any request can ask to be slow or to fail, with the headers Demo-Delay (in ms) and Demo-Fail.
 */
export async function demoRoutes({ logFile } = {}) {
  const log = logFile ? await readChatLog(logFile) : undefined;
  const routes = {
    'GET /api/about': () => ({ log: log ? basename(logFile) : null }),
    'GET /api/photos/:id': (ctx, id) => findPhoto(id),
    'GET /api/posts': blogRoute(),
    ...chatRoutes(log),
  };

  return async (ctx, next) => {
    if (!ctx.path.startsWith('/api/')) return next();
    ctx.set('Cache-Control', 'no-store');
    try {
      await simulateNetwork({ delay: Number(ctx.get('Demo-Delay')), fail: ctx.get('Demo-Fail') });
      const body = await dispatch(routes, ctx);
      if (body) ctx.body = body;
    } catch (error) {
      if (!(error instanceof HttpError)) throw error;
      ctx.status = error.status;
      ctx.body = { error: error.message };
    }
  };
}

function dispatch(routes, ctx) {
  const request = `${ctx.method} ${ctx.path}`;
  for (const [route, handle] of Object.entries(routes)) {
    const match = request.match(`^${route.replace(':id', '([^/]+)')}$`);
    if (match) return handle(ctx, match[1]);
  }
  throw new HttpError(404, `There is no route ${request}.`);
}

function findPhoto(id) {
  if (!/^\d+$/.test(id)) throw new HttpError(404, `There is no photo ${id}.`);
  return generatePhoto(Number(id));
}

/** Hands the request to json-server, which is an Express app and writes the response itself. */
function blogRoute() {
  const app = jsonServer.create().use('/api', jsonServer.router({ posts: generatePosts() }));
  return (ctx) => {
    ctx.status = 200;
    ctx.respond = false;
    app(ctx.req, ctx.res);
  };
}
