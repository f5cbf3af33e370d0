// Minifies Lit's templates and styles, for the build and the test server alike.
import minifyLiterals from '@lit-labs/rollup-plugin-minify-html-literals';
import { defaultStrategy } from '@lit-labs/rollup-plugin-minify-html-literals/lib/strategy.js';

const strategy = {
  ...defaultStrategy,
  // The minifier leaves a space beside inline tags and expressions, which an inherited
  // `white-space: pre` would show.
  splitHTMLByPlaceholder: (html, placeholder) =>
    defaultStrategy
      .splitHTMLByPlaceholder(html, placeholder)
      .map((text) => text.replace(/(^|>)\s+(<|$)/g, '$1$2')),
};

export const minifyTemplates = () =>
  minifyLiterals({ include: 'src/**', failOnError: true, options: { strategy } });
