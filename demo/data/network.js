/* exported sleep, simulateNetwork, HttpError */

class HttpError extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

function sleep(milliseconds) {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Holds up or fails one request, as the demo's controls say. */
async function simulateNetwork({ delay, fail }) {
  if (delay > 0) await sleep(delay);
  if (fail) throw new HttpError(503, 'The demo is set to make loads fail.');
}
