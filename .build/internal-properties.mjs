import ts from 'typescript';
import { isMember, isOurs, PropertyLinks } from './property-links.mjs';
import { tracer } from './trace-values.mjs';

function nodesIn(root, nodes = []) {
  ts.forEachChild(root, (child) => {
    nodes.push(child);
    nodesIn(child, nodes);
  });
  return nodes;
}

/** Every node of the source, short of the files themselves. */
export const sourceNodes = (program) =>
  program
    .getSourceFiles()
    .filter(isOurs)
    .flatMap((file) => nodesIn(file));

function isPropertyName(node) {
  const { parent } = node;
  if (!ts.isIdentifier(node)) return false;
  if (ts.isObjectBindingPattern(parent.parent ?? parent)) {
    return !parent.dotDotDotToken && node === (parent.propertyName ?? parent.name);
  }
  return node === parent.name && (isMember(parent) || ts.isPropertyAccessExpression(parent));
}

function propertyNamedBy(name, checker) {
  const { parent } = name;
  if (isMember(parent)) return parent.symbol;
  if (ts.isPropertyAccessExpression(parent)) return checker.getSymbolAtLocation(name);
  const owner = checker.getApparentType(checker.getTypeAtLocation(parent.parent));
  // Whatever is used as a record keeps all its names, and so does a key with no declaration.
  return owner.getProperty(name.text) ?? (owner.getStringIndexType() && { declarations: [] });
}

/** The types and the values that a file exports. */
function exportedTypes(file, checker) {
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(file))
    .map((name) => (name.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(name) : name))
    .flatMap((symbol) => [
      checker.getDeclaredTypeOfSymbol(symbol),
      checker.getTypeOfSymbol(symbol),
    ]);
}

/**
 * Sorts the source's mentions of properties. `internal` maps each identifier that may be renamed to
 * its property, and `keptNames` has the text of the others. One name can be in both: the `top` of a
 * row is ours, and that of a DOMRect is not.
 */
export function findInternalProperties(program, { publicFiles, forwardingFiles }) {
  const checker = program.getTypeChecker();
  const fileAt = (path) => {
    const file = program.getSourceFile(path);
    if (!file) throw new Error(`The build names ${path}, which is not in the source.`);
    return file;
  };
  const nodes = sourceNodes(program);
  const links = new PropertyLinks(checker);
  const trace = tracer(checker, links);
  const forwarding = forwardingFiles.map(fileAt);
  for (const node of nodes) {
    trace.keys(node);
    if (!forwarding.includes(node.getSourceFile())) trace.values(node);
  }
  for (const path of publicFiles) {
    for (const type of exportedTypes(fileAt(path), checker)) links.expose(type);
  }

  const mentions = nodes
    .filter(isPropertyName)
    .map((name) => [name, propertyNamedBy(name, checker)]);
  const unresolved = new Set();
  for (const [name, property] of mentions) {
    if (property) links.link(property);
    else unresolved.add(name.text);
    if (property?.declarations?.length && trace.claimedNames.has(name.text))
      links.keepWhole(property);
  }
  const kept = links.kept();
  const internal = new Map();
  const keptNames = new Set();
  for (const [name, property] of mentions) {
    const declaration = !unresolved.has(name.text) && property.declarations?.[0];
    if (declaration && !kept.has(declaration)) internal.set(name, property);
    else keptNames.add(name.text);
  }
  return { internal, keptNames, links };
}
