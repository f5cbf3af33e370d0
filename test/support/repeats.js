// Tests whose names differ only within brackets are one case in several modes, such as
// "follows (children)" and "follows (renderItem)". A quick run keeps one test of each case.
import { options } from './engine.js';

const MODE = / \([^)]+\)/g;

const checksum = (text) => [...text].reduce((sum, letter) => sum + letter.codePointAt(0), 0);

function dropRepeats(suite) {
  const cases = new Map();
  suite.eachTest((test) => {
    const name = test.fullTitle().replace(MODE, '');
    if (!test.pending) cases.set(name, [...(cases.get(name) ?? []), test]);
  });
  for (const [name, repeats] of cases) {
    // The name picks the mode, so that each mode gets a share, and the same one in every run.
    const kept = repeats[checksum(name) % repeats.length];
    for (const test of repeats) {
      if (test !== kept) test.parent.tests = test.parent.tests.filter((each) => each !== test);
    }
  }
}

if (options.quick) {
  before(function () {
    dropRepeats(this.test.parent);
  });
}
