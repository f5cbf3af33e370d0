import { sleep } from './checks.js';

/** Longer than the pause after which a message is read out. */
export const quiet = () => sleep(700);

/** Everything that enters the live region from now on. */
export function listen({ feed }) {
  const said = [];
  new MutationObserver((records) => {
    for (const { addedNodes } of records)
      said.push(...[...addedNodes].map((node) => node.textContent));
  }).observe(feed.shadowRoot.querySelector('[aria-live]'), { childList: true });
  return said;
}
