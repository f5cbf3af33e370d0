// Loaded into every test page. The runner clones a failure's `actual` and `expected` to report
// them, and a value that cannot be cloned, such as an element, would hang the whole file.
mocha.rootHooks({
  afterEach() {
    const error = this.currentTest.err;
    for (const side of ['actual', 'expected']) {
      if (error && typeof error[side] !== 'string') delete error[side];
    }
  },
});
