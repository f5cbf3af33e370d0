/** The module that users import for each tag. */
const ENTRIES = {
  'chat-scroller': 'dist/index.js',
  'chat-scroller-search': 'dist/search.js',
  'chat-scroller-rail': 'dist/rail.js',
};

function asPublished(element) {
  const path = ENTRIES[element.tagName];
  const declaration = { name: element.name, module: path };
  // What overrides Lit or the DOM has no description of its own.
  element.members = element.members.filter(({ privacy, description }) => !privacy && description);
  // The companions' common class is not published.
  element.superclass = { name: 'LitElement', package: 'lit' };
  for (const each of [...element.members, ...element.attributes]) delete each.inheritedFrom;
  return {
    kind: 'javascript-module',
    path,
    declarations: [element],
    exports: [
      { kind: 'js', name: element.name, declaration },
      { kind: 'custom-element-definition', name: element.tagName, declaration },
    ],
  };
}

export default {
  globs: ['src/chat-scroller.ts', 'src/companions/{companion,search/search,rail/rail}.ts'],
  outdir: 'dist',
  packagejson: false,
  plugins: [
    {
      // Describes the package as its users import it, in place of the source files.
      name: 'as-published',
      packageLinkPhase({ customElementsManifest: manifest }) {
        const declared = manifest.modules.flatMap(({ declarations }) => declarations);
        manifest.modules = Object.keys(ENTRIES).map((tag) =>
          asPublished(declared.find(({ tagName }) => tagName === tag)),
        );
      },
    },
  ],
};
