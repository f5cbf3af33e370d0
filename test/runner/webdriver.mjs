// The commands of support/input.js as W3C WebDriver actions.

/** From https://www.w3.org/TR/webdriver/#keyboard-actions */
const KEY_CODES = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  F3: '\uE033',
  Meta: '\uE03D',
};

const BUTTON_DOWN = { type: 'pointerDown', button: 0 };
const BUTTON_UP = { type: 'pointerUp', button: 0 };

export function webDriverClient(baseUrl) {
  return async (method, path, body) => {
    const response = await fetch(baseUrl + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok)
      throw new Error(`WebDriver ${method} ${path}: ${value.error} ${value.message}`);
    return value;
  };
}

export class WebDriverPage {
  #send;
  #wheelTotal = 0;

  constructor(send) {
    this.#send = send;
  }

  async wheel(point, deltaY) {
    await this.mouseMove(point);
    // WebKit scrolls by the difference between an action's delta and that of the one before.
    this.#wheelTotal += deltaY;
    const scroll = { type: 'scroll', ...point, deltaX: 0, deltaY: this.#wheelTotal };
    await this.#perform('wheel', [scroll]);
  }

  press(keys) {
    return this.#perform('key', chord(keys));
  }

  type(text) {
    return this.#perform(
      'key',
      [...text].flatMap((character) => chord([character])),
    );
  }

  click(point) {
    return this.#perform('pointer', [moveTo(point), BUTTON_DOWN, BUTTON_UP]);
  }

  mouseMove(point) {
    return this.#perform('pointer', [moveTo(point)]);
  }

  mouseDown() {
    return this.#perform('pointer', [BUTTON_DOWN]);
  }

  mouseUp() {
    return this.#perform('pointer', [BUTTON_UP]);
  }

  async close() {
    await this.#send('DELETE', '/actions');
    await this.#send('POST', '/url', { url: 'about:blank' });
  }

  async #perform(type, actions) {
    await this.#send('POST', '/actions', { actions: [{ type, id: type, actions }] });
  }
}

function moveTo(point) {
  return { type: 'pointerMove', duration: 0, ...point };
}

function chord(keys) {
  const values = keys.map(keyCode);
  return [
    ...values.map((value) => ({ type: 'keyDown', value })),
    ...values.toReversed().map((value) => ({ type: 'keyUp', value })),
  ];
}

function keyCode(key) {
  if ([...key].length === 1) return key;
  if (key in KEY_CODES) return KEY_CODES[key];
  throw new Error(`Unknown key: "${key}"`);
}
