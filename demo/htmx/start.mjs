import { createServer } from 'node:http';
import { routes } from './routes.mjs';

const server = createServer(routes).listen(process.env.PORT ?? 0, '127.0.0.1', () => {
  console.log(`The htmx example is at http://127.0.0.1:${server.address().port}/`);
});
