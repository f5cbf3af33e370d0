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
  if (ts.isObjectLiteralExpression(node)) return [namesOf(checker.getTypeAtLocation(node), checker)];
  if (!ts.isClassLike(node)) return [];
  const types = [checker.getDeclaredTypeOfSymbol(node.symbol), checker.getTypeOfSymbol(node.symbol)];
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
 * Maps each internal name to a short one. Names that are never on the same object share a letter,
 * which is what gzip gains most from. An optional name shares with none, because it is also looked
 * for on objects that lack it.
 */
export function chooseShortNames(program, { internal, keptNames }) {
  const checker = program.getTypeChecker();
  const nodes = sourceNodes(program);
  const shapes = nodes.flatMap((node) => shapesMadeBy(node, checker));
  const unshared = new Set(nodes.flatMap((node) => overwritableNames(node, checker)));
  for (const [name, property] of internal) {
    if (property.flags & ts.SymbolFlags.Optional) unshared.add(name.text);
  }

  const names = byFrequency(internal.keys());
  const chosen = new Map();
  // The unshared go last, to leave the commonest letters for sharing.
  for (const name of names.sort((a, b) => unshared.has(a) - unshared.has(b))) {
    const rivals = unshared.has(name) ? names : shapes.filter((shape) => shape.includes(name)).flat();
    const taken = new Set(rivals.map((rival) => chosen.get(rival)));
    chosen.set(name, SHORT_NAMES.find((short) => !taken.has(short) && !keptNames.has(short)));
  }
  return chosen;
}
