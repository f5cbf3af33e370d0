import { isTheElement, keepsThePlace } from './behaviour.js';

const { log } = console;
console.log = (text, ...more) =>
  text === 'Angular is running in development mode.' || log(text, ...more);

describe('injectChatRows in angular', () => {
  for (const declare of [keepsThePlace, isTheElement]) declare({ build: 'angular' });
});
