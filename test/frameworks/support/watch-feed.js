// Runs first in a page of a server-rendered example, and notes what each frame shows.
import { paints, watchPaints } from '../../support/paint.js';

/** The rows in view, between the bar at the top and the composer if there is one. */
function look() {
  const top = document.querySelector('nav')?.getBoundingClientRect().bottom;
  const bottom = document.querySelector('form')?.getBoundingClientRect().top ?? innerHeight;
  const rows = [...document.querySelectorAll('chat-scroller > [data-key]')]
    .filter((row) => row.checkVisibility({ visibilityProperty: true }))
    .map((row) => ({ key: row.dataset.key, ...row.getBoundingClientRect().toJSON() }))
    .filter((row) => row.bottom > top + 2 && row.top < bottom - 2);
  return { top, bottom, rows };
}

const frames = [];
watchPaints(() => frames.push(look()));

/** The frames since the last call, and a few more. */
window.takeFrames = async () => {
  await paints(10);
  return frames.splice(0);
};
