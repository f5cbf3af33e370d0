import ts from 'typescript';
import { sourceNodes } from './internal-properties.mjs';

/** In the order in which the minifier names variables, so that the same few letters prevail. */
const LETTERS = [...'etnriaoscludfpmhgvybxwkjqzETNRIAOSCLUDFPMHGVYBXWKJQZ'];
const SHORT_NAMES = ['', ...LETTERS].flatMap((last) => LETTERS.map((first) => first + last));

function namesOf(type, checker) {
  const bound = checker.getBaseConstraintOfType(type) ?? type;
  if (bound.isUnionOrIntersection()) return bound.types.flatMap((part) => namesOf(part, checker));
  return bound.getProperties().map(({ name }) => name);
}

/** The names that a spread or `Object.assign` could overwrite with one that no type shows. */
function overwritableNames(node, checker) {
  const namesAt = (part) => namesOf(checker.getTypeAtLocation(part), checker);
  if (ts.isCallExpression(node) && node.expression.getText() === 'Object.assign') {
    return node.arguments.flatMap(namesAt);
  }
  if (!ts.isObjectLiteralExpression(node)) return [];
  const lastSpread = node.properties.findLastIndex(ts.isSpreadAssignment);
  if (lastSpread < 0) return [];
  // A generic object keeps what its type does not show, so any member might overwrite that.
  const isGeneric = !(checker.getTypeAtLocation(node).flags & ts.TypeFlags.Object);
  return node.properties
    .slice(0, isGeneric ? undefined : lastSpread)
    .flatMap((part) => (ts.isSpreadAssignment(part) ? namesAt(part.expression) : part.symbol.name));
}

/** For each kind of object that a node makes, the names that it has. */
function shapesMadeBy(node, checker) {
  if (ts.isObjectLiteralExpression(node))
    return [namesOf(checker.getTypeAtLocation(node), checker)];
  if (!ts.isClassLike(node)) return [];
  const types = [
    checker.getDeclaredTypeOfSymbol(node.symbol),
    checker.getTypeOfSymbol(node.symbol),
  ];
  return types.map((type) => namesOf(type, checker));
}

function byFrequency(mentions) {
  const counts = new Map();
  for (const { text, parent } of mentions) {
    if (!ts.isTypeElement(parent)) counts.set(text, (counts.get(text) ?? 0) + 1);
  }
  return [...counts.keys()].sort((a, b) => counts.get(b) - counts.get(a));
}

/**
 * An object can have more properties than its type shows. One of those could be mistaken for an
 * optional property that it lacks, or be copied over another.
 */
function namesAtRisk(nodes, internal, checker) {
  const optional = [...internal].filter(([, { flags }]) => flags & ts.SymbolFlags.Optional);
  return new Set([
    ...optional.map(([{ text }]) => text),
    ...nodes.flatMap((node) => overwritableNames(node, checker)),
  ]);
}

/** For each internal name, commonest first, the names that it must be told from. */
function rivalsOf(program, { internal, links }) {
  const checker = program.getTypeChecker();
  const nodes = sourceNodes(program);
  const rivals = new Map(byFrequency(internal.keys()).map((name) => [name, new Set()]));
  const separate = (name, others) => {
    for (const other of others) {
      rivals.get(name)?.add(other);
      rivals.get(other)?.add(name);
    }
  };
  for (const shape of nodes.flatMap((node) => shapesMadeBy(node, checker))) {
    for (const name of shape) separate(name, shape);
  }
  for (const name of namesAtRisk(nodes, internal, checker)) {
    const mentions = [...internal].filter(([{ text }]) => text === name);
    separate(name, links.namesBeside(mentions.flatMap(([, { declarations }]) => declarations)));
  }
  return rivals;
}

/**
 * Maps each internal name to a short one. Names that are never on the same object share a letter,
 * which is what gzip gains most from.
 */
export function chooseShortNames(program, found) {
  const available = SHORT_NAMES.filter((short) => !found.keptNames.has(short));
  const chosen = new Map();
  for (const [name, rivals] of rivalsOf(program, found)) {
    const taken = new Set([...rivals].map((rival) => chosen.get(rival)));
    chosen.set(
      name,
      available.find((short) => !taken.has(short)),
    );
  }
  return chosen;
}
