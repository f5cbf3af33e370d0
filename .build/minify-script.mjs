import { minifySync as swc } from '@swc/core';
import { minifySync as oxc } from 'oxc-minify';

/** Inlines the functions that have one caller, which Oxc does not do. */
const inline = {
  name: 'inline',
  renderChunk: (script) =>
    swc(script, {
      ecma: 2022,
      compress: { passes: 3, sequences: false },
      format: { comments: 'some' },
      sourceMap: true,
    }),
};

const minify = {
  name: 'minify',
  renderChunk(script, { fileName }) {
    const { code, map, errors } = oxc(fileName, script, {
      compress: { target: 'es2022' },
      codegen: { legalComments: 'eof' },
      sourcemap: true,
    });
    if (errors.length > 0) this.error(errors[0].message);
    return { code, map };
  },
};

export const minifyScript = [inline, minify];
