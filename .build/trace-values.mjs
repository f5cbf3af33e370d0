import ts from 'typescript';
import { isOurs, isPrivate } from './property-links.mjs';

/** These read their arguments' names, or hand them to an app, and their types do not show it. */
const REFLECTIVE = /^(Object\.|Reflect\.|JSON\.|structuredClone$|\w*Event$)|\.postMessage$/;

/** An operand of these may be the result, whose type can have absorbed the operand's. */
const CHOICES = ['??', '||', '&&', '??=', '||=', '&&=', '='];

/**
 * Two visitors that tell `links` what a node does: `keys`, where it uses names as strings, and
 * `values`, where it passes a value from one type to another. `claimedNames` gathers the names that
 * casts add to a type.
 */
export function tracer(checker, links) {
  const claimedNames = new Set();
  const typeOf = (node) => checker.getTypeAtLocation(node);
  const propertiesOf = (type) => links.partsOf(type).flatMap((part) => part.getProperties());

  function keepKeys(owner, key) {
    const bound = checker.getBaseConstraintOfType(typeOf(key)) ?? typeOf(key);
    for (const name of bound.isUnion() ? bound.types : [bound]) {
      if (name.isStringLiteral()) {
        const named = propertiesOf(typeOf(owner)).filter((each) => each.name === name.value);
        named.forEach((property) => links.keep(property));
      } else if (name.flags & ts.TypeFlags.StringLike) links.expose(typeOf(owner));
    }
  }

  /** Relates two types, and gives the properties of ours that only the second has. */
  function widen(source, target) {
    links.relate(source, target);
    const known = new Set(propertiesOf(source).map(({ name }) => name));
    return propertiesOf(target)
      .filter((property) => !isPrivate(property))
      .filter(({ name, declarations }) => !known.has(name) && (declarations?.some(isOurs) ?? true));
  }

  /** What a cast claims beyond what was known could have been put there by anyone. */
  function cast(source, target) {
    for (const property of widen(source, target)) {
      links.keepWhole(property);
      // A value that has been `unknown` is exposed already, and a class has only its own members.
      const isOfClass = property.declarations?.every(ts.isClassElement);
      if (links.partsOf(source).length > 0 && !isOfClass) claimedNames.add(property.name);
    }
  }

  function call(node) {
    const callee = node.expression.getText();
    const given = node.arguments?.map(typeOf) ?? [];
    if (callee === 'Object.assign') {
      const added = given.flatMap((source) => widen(given[0], source));
      added.forEach((property) => links.keepWhole(property));
    } else if (REFLECTIVE.test(callee)) given.forEach((type) => links.expose(type));
    // The body of a generic function, or of an overloaded one, sees other types than its caller.
    const signature = checker.getResolvedSignature(node);
    if (!signature.declaration || !isOurs(signature.declaration)) return;
    for (const declaration of signature.declaration.symbol.declarations.filter(ts.isFunctionLike)) {
      const declared = checker.getSignatureFromDeclaration(declaration);
      if (declared !== signature) links.relateSignatures(declared, signature);
    }
  }

  /** With a spread beside it, a member may be missing from its own literal's type. */
  function member(node) {
    const whole = typeOf(node.parent);
    const same = propertiesOf(whole).filter(({ name }) => name === node.symbol.name);
    if (same.length > 0) return links.link(node.symbol, ...same);
    links.keepWhole(node.symbol);
  }

  function heritage(node) {
    const [type, base] = [typeOf(node.parent.parent), typeOf(node)];
    links.relate(type, base);
    links.relateToParameters(base);
    const statics = checker.getTypeOfSymbol(type.symbol);
    if (ts.isClassLike(node.parent.parent) && node.parent.token === ts.SyntaxKind.ExtendsKeyword) {
      links.relate(statics, typeOf(node.expression));
    }
    if (
      propertiesOf(base).some(({ declarations }) => declarations?.some((each) => !isOurs(each)))
    ) {
      [type, base, statics].forEach((each) => links.expose(each));
    }
  }

  /** The types that the value of an expression is used as. */
  function usesOf(node) {
    const { parent } = node;
    const uses = [checker.getContextualType(node, ts.ContextFlags.SkipBindingPatterns)];
    if (ts.isBindingElement(parent) && parent.initializer === node) uses.push(typeOf(parent));
    if (ts.isConditionalExpression(parent) && parent.condition !== node) uses.push(typeOf(parent));
    if (ts.isBinaryExpression(parent) && CHOICES.includes(parent.operatorToken.getText())) {
      uses.push(typeOf(parent));
    }
    if (ts.isArrayLiteralExpression(parent)) uses.push(typeOf(parent).getNumberIndexType());
    if (ts.isReturnStatement(parent)) {
      const owner = ts.findAncestor(parent, ts.isFunctionLike);
      uses.push(...links.contentsOf(checker.getSignatureFromDeclaration(owner).getReturnType()));
    }
    return uses.filter(Boolean);
  }

  function keys(node) {
    if (ts.isElementAccessExpression(node)) keepKeys(node.expression, node.argumentExpression);
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword) {
      keepKeys(node.right, node.left);
    }
    if (ts.isBindingElement(node) && node.propertyName && !ts.isIdentifier(node.propertyName)) {
      keepKeys(node.parent, node.propertyName.expression ?? node.propertyName);
    }
    if (ts.isForInStatement(node)) links.expose(typeOf(node.expression));
  }

  function values(node) {
    if (ts.isHeritageClause(node.parent)) return heritage(node);
    if (ts.isAssertionExpression(node)) cast(typeOf(node.expression), typeOf(node));
    if (ts.isTypePredicateNode(node) && node.type) {
      cast(typeOf(node.parameterName), typeOf(node.type));
    }
    if (ts.isCallOrNewExpression(node)) call(node);
    if (ts.isSpreadAssignment(node)) links.relate(typeOf(node.expression), typeOf(node.parent));
    else if (ts.isObjectLiteralExpression(node.parent)) member(node);
    if (ts.isSpreadElement(node)) {
      const use = ts.isArrayLiteralExpression(node.parent) && typeOf(node.parent);
      if (use) links.relate(typeOf(node.expression), use);
    }
    if (ts.isExpressionNode(node) || ts.isShorthandPropertyAssignment(node.parent)) {
      links.relateToParameters(typeOf(node));
      for (const use of usesOf(node)) links.relate(typeOf(node), use);
    }
  }

  return { keys, values, claimedNames };
}
