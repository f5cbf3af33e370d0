// What people write on a scrolling box and its rows. Each list is one choice, of which one is drawn.
// The differences that docs/coming-from-a-div.md lists are left out.
import { engine } from './engine.js';

/**
 * WebKit's div is no oracle for these. Its grids, and tables in its flex columns, keep sizes from
 * earlier layouts, and its auto margins ignore a scrollbar on the left.
 */
const exceptInWebKit = (style) => (engine === 'webkit' ? '' : style);

const COLUMN = 'display: flex; flex-direction: column';

const BOX = [
  [
    '',
    COLUMN,
    COLUMN,
    'display: inline-flex; flex-flow: column; width: 100%',
    exceptInWebKit('display: grid'),
    exceptInWebKit('display: grid; grid-template-columns: minmax(0, 1fr)'),
    exceptInWebKit(
      'display: grid; grid-template-columns: minmax(0, 280px); justify-content: center',
    ),
  ],
  ['', 'gap: 16px', 'gap: 0.3em 4px', 'row-gap: 2.5px'],
  [
    '',
    '',
    'align-items: center',
    'align-items: flex-end',
    'place-items: start',
    'justify-items: center',
  ],
  ['', 'padding: 12px 20px', 'padding: 2% 5%', 'padding-inline: max(8px, 50% - 140px)'],
  ['', 'border: 3px solid', 'box-sizing: border-box; border: 1px solid'],
  ['', '', 'white-space: pre-wrap', 'white-space: pre-line', 'white-space: break-spaces'],
  ['', 'font: 17px/1.45 serif', 'text-align: center', 'text-indent: 2em; letter-spacing: 1px'],
  [
    '',
    '',
    'container-type: inline-size',
    'overflow-y: scroll',
    'overflow-x: hidden',
    'scroll-behavior: smooth',
  ],
];

const ROW = [
  [
    '',
    '',
    'align-self: flex-end',
    'justify-self: end',
    'margin-left: auto',
    exceptInWebKit('margin-inline: auto'),
    'place-self: center',
  ],
  ['', '', 'max-width: 70%', 'width: fit-content', 'width: 60%', 'width: 20cqw; max-width: 100%'],
  ['', 'padding: 6px 10px', 'padding: 2%', 'border: 1px solid'],
  ['', '', 'margin-bottom: 8px'],
  [
    '',
    '',
    '',
    'display: flex; gap: 6px',
    'display: grid',
    exceptInWebKit('display: table'),
    'display: list-item',
  ],
  [
    '',
    '',
    '',
    'min-height: 70px',
    'overflow: hidden',
    'position: relative; top: 3px',
    'flex: none',
  ],
  ['', '', 'animation: enter 400ms', 'animation: pulse 1s infinite'],
];

export const KEYFRAMES = `
  @keyframes enter { from { opacity: 0 } }
  @keyframes pulse { to { opacity: 0.5 } }
`;

const draw = (choices, pick) => choices.map(pick).filter(Boolean).join('; ');

export const boxStyle = ({ pick }) => draw(BOX, pick);
export const rowStyle = ({ pick }) => draw(ROW, pick);
