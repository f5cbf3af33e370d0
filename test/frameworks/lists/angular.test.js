import { expect } from '@open-wc/testing';
import { isTheElement, keepsThePlace } from './behaviour.js';
import { complaints, openList } from './list-app.js';

const { log } = console;
console.log = (text, ...more) =>
  text === 'Angular is running in development mode.' || log(text, ...more);

describe('injectChatRows in angular', () => {
  for (const declare of [keepsThePlace, isTheElement]) declare({ build: 'angular' });

  it('warns once of a child that is neither a row nor in a slot', async () => {
    await openList({ build: 'angular' }, { hasStrayChild: true });
    expect(complaints.splice(0).join('\n')).to.match(/^[^\n]*one element for each row[^\n]*$/);
  });
});
