/* global controls, simulateNetwork, HttpError */
/* exported server, apiUrl, load, send */

// The pages talk to the demo server when there is one, and make up the same data when there is not.

const API_ROOT = new URL('../../api/', document.currentScript.src);

/** Resolves to what the demo server says about itself, or to null on file:// and static hosts. */
const server = findServer();

async function findServer() {
  if (location.protocol === 'file:') return null;
  const response = await fetch(apiUrl('about')).catch(() => null);
  const isJson = response?.ok && response.headers.get('Content-Type')?.includes('json');
  return isJson ? response.json() : null;
}

function apiUrl(path, query = {}) {
  const url = new URL(path, API_ROOT);
  url.search = new URLSearchParams(Object.entries(query).filter(([, value]) => value != null));
  return url;
}

/**
 * Gets a response under the delay and failure that the controls ask for, and has `read` make a
 * value of it. With no server, `offline` makes the value.
 */
async function load(url, { signal, offline, read = (response) => response.json() }) {
  const conditions = { delay: Number(controls.delay.value), fail: controls.fail.checked };
  if (await server) {
    const headers = { 'Demo-Delay': conditions.delay, ...(conditions.fail && { 'Demo-Fail': 1 }) };
    return read(await request(url, { signal, headers }));
  }
  await simulateNetwork(conditions).finally(() => signal?.throwIfAborted());
  return offline();
}

async function send(url, body, { offline }) {
  if (!(await server)) return offline();
  const headers = { 'Content-Type': 'application/json' };
  return (await request(url, { method: 'POST', headers, body: JSON.stringify(body) })).json();
}

async function request(url, options) {
  const response = await fetch(url, options);
  if (!response.ok) throw new HttpError(response.status, (await response.json()).error);
  return response;
}
