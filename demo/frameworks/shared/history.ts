import type { Page } from './rooms';

/** Asks the server of the Next.js or Nuxt example for the page before the message with `key`. */
export async function fetchBefore({
  key = '',
  signal,
}: {
  key?: string;
  signal: AbortSignal;
}): Promise<Page> {
  const response = await fetch(`/api/messages?before=${encodeURIComponent(key)}`, { signal });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.json();
}
