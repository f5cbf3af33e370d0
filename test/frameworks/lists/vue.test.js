import { isAComponent, isTheElement, keepsThePlace, takesReactiveArrays } from './behaviour.js';

describe('ChatList in vue', () => {
  for (const declare of [keepsThePlace, isTheElement, isAComponent, takesReactiveArrays]) {
    declare({ build: 'vue' });
  }
});
