import ts from 'typescript';
import { findInternalProperties } from './internal-properties.mjs';
import { chooseShortNames } from './short-names.mjs';

/**
 * A TypeScript transformer that shortens the names of properties that only `program` can see.
 *
 * - `publicFiles`: whatever can be reached from their exports keeps its name.
 * - `forwardingFiles`: these pass values through `unknown` only to give them back unread.
 */
export function shortenProperties(program, options) {
  const found = findInternalProperties(program, options);
  const shortNames = chooseShortNames(program, found);
  const isShortened = (name) => found.internal.has(name) && shortNames.has(name.text);

  return (context) => {
    const { factory } = context;
    const shorten = (name) =>
      ts.setSourceMapRange(factory.createIdentifier(shortNames.get(name.text)), name);

    function visit(node) {
      if (isShortened(node)) return shorten(node);
      if (ts.isShorthandPropertyAssignment(node) && isShortened(node.name)) {
        const fallback = ts.visitNode(node.objectAssignmentInitializer, visit);
        const value = fallback ? factory.createAssignment(node.name, fallback) : node.name;
        return factory.createPropertyAssignment(shorten(node.name), value);
      }
      if (ts.isBindingElement(node) && isShortened(node.name)) {
        const fallback = ts.visitNode(node.initializer, visit);
        return factory.updateBindingElement(
          node,
          undefined,
          shorten(node.name),
          node.name,
          fallback,
        );
      }
      return ts.visitEachChild(node, visit, context);
    }
    return visit;
  };
}
