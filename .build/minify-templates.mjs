import { transformSync } from 'esbuild';
import { walk } from 'estree-walker';
import MagicString from 'magic-string';

/** Stands for a template's expressions while its text is minified. Valid as a CSS name. */
const HOLE = '__hole__';

/** By template tag. Only comments and spare spaces go, so the bundle renders like the source. */
const MINIFIERS = new Map([
  ['css', (text) => transformSync(text, { loader: 'css', minifyWhitespace: true }).code.trim()],
  ['html', (text) => text.replace(/\s*\n\s*/g, ' ')],
]);

export const minifyTemplates = {
  name: 'minify-templates',
  transform(code) {
    const output = new MagicString(code);
    walk(this.parse(code), {
      enter: ({ type, tag, quasi }) => {
        const minify = type === 'TaggedTemplateExpression' && MINIFIERS.get(tag.name);
        if (!minify) return;
        const texts = minify(quasi.quasis.map(({ value }) => value.raw).join(HOLE)).split(HOLE);
        if (texts.length !== quasi.quasis.length) this.error('An expression was lost.', tag.start);
        quasi.quasis.forEach(({ start, end }, index) => {
          if (end > start) output.update(start, end, texts[index]);
        });
      },
    });
    return { code: output.toString(), map: output.generateMap({ hires: true }) };
  },
};
