// A tall row that is shut from a control which sticks in view.
import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { inEveryMode, message, messages } from '../support/app.js';
import { expectPixels, expectStill, frameByFrame, rest, until } from '../support/checks.js';
import { click, press } from '../support/input.js';

const parts = () =>
  Array.from({ length: 30 }, (_, at) => html`<div style="height: 100px">Part ${at}</div>`);

/** A button that sticks at `side`, and sets `styles` on the text beside it. */
function withButton(side, styles) {
  const shut = ({ target }) => {
    target.ariaExpanded = 'false';
    Object.assign(target.parentNode.querySelector('.text').style, styles);
  };
  const style = `display: block; position: sticky; ${side}: 0`;
  const button = html`<button aria-expanded="true" .style=${style} @click=${shut}>Shut</button>`;
  const text = html`<div class="text" style="height: 3000px; overflow: clip">${parts()}</div>`;
  return html`<section>${side === 'top' ? [button, text] : [text, button]}</section>`;
}

/** WebKit's scroll to what takes the focus comes later, and could find the row already shut. */
function pressEnterOn(control) {
  control.focus({ preventScroll: true });
  return press('Enter');
}

inEveryMode(
  'A sticky control in a tall row',
  (open) => {
    async function readMiddle(body) {
      const app = await open({ rows: [...messages(50), message({ body }), ...messages(100)] });
      await app.readAt(50, 1500);
      await rest(app);
      const control = app.feed.querySelector('summary, button');
      return { app, control, row: app.element(app.rows[50].key) };
    }

    const details = html`<p>Before</p>
      <details open>
        <summary style="position: sticky; top: 0">Shut</summary>
        ${parts()}
      </details>`;
    const cases = {
      'a summary': [details, click],
      'a summary, by a key': [details, pressEnterOn],
      'a button at the top': [withButton('top', { display: 'none' }), click],
      'a button at the bottom': [withButton('bottom', { height: '60px' }), click],
      'a button with a transition': [
        withButton('top', { transition: 'height 0.3s linear', height: 0 }),
        click,
      ],
    };
    for (const [name, [body, act]] of Object.entries(cases)) {
      it(`stays where it is as it shuts the row: ${name}`, async () => {
        const { app, control, row } = await readMiddle(body);
        await expectStill(
          app,
          () => control,
          async () => {
            await act(control);
            await until(() => row.offsetHeight < 100);
            await frameByFrame(() => app.prepend(messages(5)));
          },
        );
        expect(app.feed.following).to.be.false;
      });
    }

    it('leaves the text still if it shuts nothing', async () => {
      const { app, control, row } = await readMiddle(withButton('top', {}));
      const text = row.querySelector('.text');
      await click(control);
      await expectStill(
        app,
        () => text,
        () =>
          frameByFrame(
            () => (row.style.paddingTop = '200px'),
            () => (row.style.paddingTop = '50px'),
            () => (text.style.height = '2500px'),
          ),
      );
      expectPixels(app.edges(control).top, 0);
    });
  },
  { directions: [false], outer: true },
);
