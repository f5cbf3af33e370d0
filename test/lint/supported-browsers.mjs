// An ESLint rule that checks the source against the browserslist, with MDN's data. It goes by types,
// because the published plugins that go by names miss instance members, which are most of the DOM.
import { createRequire } from 'node:module';
import browserslist from 'browserslist';

const { api, css, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data');

const MDN_NAMES = { ios_saf: 'safari_ios' };

/** The oldest version of each browser. The list has the newest first. */
const OLDEST = new Map(
  browserslist(undefined, { path: import.meta.dirname })
    .map((target) => target.split(' '))
    .map(([browser, version]) => [MDN_NAMES[browser] ?? browser, parseFloat(version)]),
);

/** Properties, functions and pseudo-classes, each with where MDN files it. */
const CSS_NAMES = [
  [/(?<=[{;]\s*)[a-z][a-z-]*(?=:)/g, (name) => css.properties[name]],
  [/(?<![:\w-])[a-z-]+(?=\()/g, (name) => css.types[name] ?? css.types.color[name]],
  [/(?<=:)[a-z-]+/g, (name) => css.selectors[name]],
];

function browsersWithout(feature) {
  const has = ([browser, oldest]) =>
    [feature.__compat.support[browser]]
      .flat()
      .filter((each) => !each.prefix && !each.flags && !each.alternative_name)
      .some(
        ({ version_added: added, version_removed: removed = Infinity }) =>
          parseFloat(String(added).replace('≤', '')) <= oldest && parseFloat(removed) > oldest,
      );
  return [...OLDEST].filter((target) => !has(target)).map((target) => target.join(' '));
}

/** TypeScript declares a member on a mixin or a `…Constructor`; MDN, on the interface that has it. */
function ownersOf(type) {
  if (type.isUnionOrIntersection()) return type.types.flatMap(ownersOf);
  const name = type.symbol?.name.replace(/^Readonly|Constructor$/, '') ?? '';
  const wrapped = type.aliasTypeArguments ?? [];
  return [name, ...[...wrapped, ...((type.target ?? type).getBaseTypes() ?? [])].flatMap(ownersOf)];
}

export const supportedBrowsers = {
  meta: { type: 'problem', schema: { type: 'array', items: { type: 'string' } } },
  create(context) {
    const { sourceCode, options: harmless } = context;
    const services = sourceCode.parserServices;
    const checker = services.program.getTypeChecker();

    /** A browser that lacks the `owner` altogether has no instance whose member could be used. */
    function check(where, name, feature, owner) {
      if (!feature?.__compat || harmless.includes(name)) return;
      const unreached = owner?.__compat ? browsersWithout(owner) : [];
      const browsers = browsersWithout(feature)
        .filter((each) => !unreached.includes(each))
        .join(', ');
      if (browsers) context.report({ ...where, message: `${name} is missing in ${browsers}.` });
    }

    function checkMember(node, object, member) {
      const type = checker.getApparentType(services.getTypeAtLocation(object));
      for (const owner of [...ownersOf(type), object.name]) {
        const members = api[owner] ?? javascript.builtins[owner];
        const feature = members?.[member] ?? members?.[`${member}_static`];
        if (feature) return check({ node }, `${owner}.${member}`, feature, members);
      }
    }

    return {
      MemberExpression(node) {
        const isGuarded = node.parent.callee === node && node.parent.optional;
        if (node.property.type === 'Identifier' && !node.computed && !isGuarded) {
          checkMember(node.property, node.object, node.property.name);
        }
      },
      'ObjectPattern > Property[computed=false]'(node) {
        checkMember(node, node.parent, node.key.name);
      },
      'TaggedTemplateExpression[tag.name="css"]'(node) {
        const text = sourceCode
          .getText(node)
          .replace(/\/\*.*?\*\//gs, (comment) => ' '.repeat(comment.length));
        for (const [pattern, find] of CSS_NAMES) {
          for (const { 0: name, index } of text.matchAll(pattern)) {
            check({ loc: sourceCode.getLocFromIndex(node.range[0] + index) }, name, find(name));
          }
        }
      },
      'Program:exit'(program) {
        const { through, variables } = sourceCode.getScope(program);
        const references = [...through, ...variables.flatMap((each) => each.references)];
        for (const { identifier: node, isValueReference } of references) {
          const { name } = node;
          const feature = api[name] ?? api.Window[name] ?? javascript.builtins[name];
          if (isValueReference) check({ node }, name, feature);
        }
      },
    };
  },
};
