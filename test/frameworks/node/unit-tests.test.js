import { it } from 'node:test';
import { EXAMPLES, npm } from '../../../demo/frameworks/examples.mjs';

for (const [name, runner] of Object.entries({ react: 'Vitest', next: 'Jest' })) {
  it(`the ${name} example passes its unit tests under ${runner}`, () => {
    npm(EXAMPLES[name], ['test'], { stdio: 'pipe' });
  });
}
