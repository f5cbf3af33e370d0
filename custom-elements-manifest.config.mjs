const ENTRY = 'dist/index.js';

/** Describes the package as its users import it, in place of the source file. */
const asPublished = {
  name: 'as-published',
  packageLinkPhase({ customElementsManifest: { modules } }) {
    const [module] = modules;
    const element = module.declarations.find(({ tagName }) => tagName);
    const declaration = { name: element.name, module: ENTRY };
    // What overrides Lit or the DOM has no description of its own.
    element.members = element.members.filter(({ privacy, description }) => !privacy && description);
    module.path = ENTRY;
    module.declarations = [element];
    module.exports = [
      { kind: 'js', name: element.name, declaration },
      { kind: 'custom-element-definition', name: element.tagName, declaration },
    ];
  },
};

export default {
  globs: ['src/chat-scroller.ts'],
  outdir: 'dist',
  packagejson: false,
  plugins: [asPublished],
};
