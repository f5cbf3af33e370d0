import ts from 'typescript';

const { Any, NonPrimitive, Unknown } = ts.TypeFlags;

/** Stands for every reader that renaming cannot reach: the browser, Lit, an app, a string key. */
const OUTSIDE = Symbol('outside');

export const isOurs = (node) => !node.getSourceFile().isDeclarationFile;

export const isPrivate = (property) => property.name.startsWith('#');

export const isMember = (node) =>
  ts.isClassElement(node) || ts.isTypeElement(node) || ts.isObjectLiteralElement(node);

const canBeRenamed = (node) =>
  isOurs(node) && isMember(node) && !!node.name && ts.isIdentifier(node.name);

/** Leaves out what our types take from the platform, which is a great deal. */
const mayHoldOurs = ({ declarations }) => !declarations?.length || declarations.some(isOurs);

/** Stands for the type `object`, through which any object may become any other. */
const ANY_OBJECT = { members: [] };

/** The classes, interfaces and literals of ours that declare a type's properties. */
function ownersOf(type) {
  if (type.flags & NonPrimitive) return [ANY_OBJECT];
  const declarations = type.getProperties().flatMap((property) => property.declarations ?? []);
  return declarations.filter((node) => isOurs(node) && isMember(node)).map(({ parent }) => parent);
}

/** A Map of Sets. Returns whether the pair is new. */
function addPair(map, key, value) {
  if (!map.has(key)) map.set(key, new Set());
  return !map.get(key).has(value) && !!map.get(key).add(value);
}

function join(graph, nodes) {
  for (const node of nodes) {
    addPair(graph, nodes[0], node);
    addPair(graph, node, nodes[0]);
  }
}

function reachable(graph, starts) {
  const found = new Set(starts);
  for (const node of found) graph.get(node)?.forEach((next) => found.add(next));
  return found;
}

/**
 * Which declarations of properties must keep one name between them. Types are structural, so two
 * are linked whenever a value of one type is used as the other. A link too many costs only bytes.
 */
export class PropertyLinks {
  #checker;
  #links = new Map();
  /** Joins the classes, interfaces and literals that may describe one object. */
  #owners = new Map();
  #relatedTypes = new Map();
  #exposedTypes = new Set();
  /** What each type parameter has stood for. */
  #typeArguments = new Map();

  constructor(checker) {
    this.#checker = checker;
  }

  /** The declarations that are linked to the outside, however indirectly. */
  kept() {
    return reachable(this.#links, [OUTSIDE]);
  }

  /** The names that an object may have, shown by its type or not, where it can have these members. */
  namesBeside(declarations) {
    const owners = reachable(
      this.#owners,
      declarations.map(({ parent }) => parent),
    );
    return [...owners].flatMap((owner) =>
      (owner.members ?? owner.properties).map(({ name }) => name?.text),
    );
  }

  link(...properties) {
    const ends = properties.flatMap(({ declarations = [] }) =>
      declarations.length > 0 && declarations.every(canBeRenamed)
        ? declarations
        : [OUTSIDE, ...declarations],
    );
    join(this.#links, ends);
  }

  keep(property) {
    this.link(property, { declarations: [] });
  }

  /** Keeps a property, and every name that can be reached from its value. */
  keepWhole(property) {
    this.keep(property);
    this.expose(this.#typeOf(property));
  }

  /** Keeps every name that can be reached from a value of this type. */
  expose(type) {
    if (this.#exposedTypes.has(type)) return;
    this.#exposedTypes.add(type);
    const members = type.isUnionOrIntersection() ? type.types : [];
    for (const each of [...members, ...(this.#typeArguments.get(type) ?? [])]) this.expose(each);
    for (const part of this.partsOf(type)) {
      const inner = [...this.#argumentsOf(part)];
      if (!this.#isForeign(part)) {
        const properties = part.getProperties().filter((property) => !isPrivate(property));
        properties.forEach((property) => this.keep(property));
        inner.push(
          ...properties.filter(mayHoldOurs).map(this.#typeOf),
          ...this.#checker.getIndexInfosOfType(part).map((index) => index.type),
          ...part.getCallSignatures().flatMap((signature) => this.#typesIn(signature)),
        );
      }
      inner.forEach((each) => this.expose(each));
    }
  }

  /** A value of type `source` is used as a `target`. */
  relate(source, target) {
    if (source === target || !addPair(this.#relatedTypes, source, target)) return;
    if (target.flags & (Any | Unknown)) return this.expose(source);
    if (source.flags & (Any | Unknown)) return this.expose(target);
    // An instance that is used as an `object` only stands for itself. Other objects are read.
    if (target.flags & NonPrimitive && !(source.symbol?.flags & ts.SymbolFlags.Class)) {
      this.expose(source);
    }
    for (const member of target.isUnionOrIntersection() ? target.types : [target]) {
      if (!member.isTypeParameter()) continue;
      addPair(this.#typeArguments, member, source);
      if (this.#exposedTypes.has(member)) this.expose(source);
    }
    for (const from of this.partsOf(source)) {
      for (const to of this.partsOf(target)) if (from !== to) this.#relateObjects(from, to);
    }
  }

  /** The body of a generic class sees its type parameters, where its user sees the arguments. */
  relateToParameters(type) {
    if (this.#isForeign(type)) return;
    this.#argumentsOf(type).forEach((given, index) => {
      this.relate(given, type.target.typeParameters[index]);
    });
  }

  relateSignatures(source, target) {
    const [sources, targets] = [this.#typesIn(source), this.#typesIn(target)];
    // Arguments go either way, and a rest parameter stands for any of them.
    const hasRest = [source, target].some((signature) => ts.signatureHasRestParameter(signature));
    sources.forEach((from, index) => {
      const matches = hasRest && index > 0 ? targets.slice(1) : targets.slice(index, index + 1);
      for (const to of matches) {
        if (index === 0) this.relate(from, to);
        else this.#relateParameters(from, to, hasRest);
      }
    });
  }

  /** The object types that a value of this type may have. */
  partsOf(type) {
    const bound = this.#checker.getBaseConstraintOfType(type) ?? type;
    if (bound.isUnionOrIntersection()) return bound.types.flatMap((part) => this.partsOf(part));
    if (bound.flags & ts.TypeFlags.StringLike) return [this.#checker.getApparentType(bound)];
    return bound.flags & (ts.TypeFlags.Object | NonPrimitive) ? [bound] : [];
  }

  /** What an array, a map, a promise or the like holds, at any depth. Otherwise, the type itself. */
  contentsOf(type) {
    const held = this.partsOf(type)
      .filter((part) => this.#isForeign(part))
      .flatMap((part) => this.#argumentsOf(part));
    return [type, ...held.flatMap((each) => this.contentsOf(each))];
  }

  #relateParameters(taken, given, hasRest) {
    for (const from of hasRest ? this.contentsOf(given) : [given]) {
      for (const to of hasRest ? this.contentsOf(taken) : [taken]) this.relate(from, to);
    }
  }

  #relateObjects(source, target) {
    this.#relateArguments(source, target);
    if (this.#isForeign(source) && this.#isForeign(target)) return;
    join(this.#owners, [source, target].flatMap(ownersOf));
    if (target.getStringIndexType() && !this.#isForeign(source)) this.expose(source);
    if (source.getStringIndexType() && !this.#isForeign(target)) this.expose(target);
    for (const to of target.getProperties()) {
      const from = source.getProperties().find(({ escapedName }) => escapedName === to.escapedName);
      // Any short name might be on an object of the platform's or of Lit's.
      if (!from && to.flags & ts.SymbolFlags.Optional && this.#isForeign(source)) this.keep(to);
      if (!from || isPrivate(from)) continue;
      this.link(from, to);
      if ([from, to].some(mayHoldOurs)) this.relate(this.#typeOf(from), this.#typeOf(to));
    }
    for (const from of source.getCallSignatures()) {
      for (const to of target.getCallSignatures()) this.relateSignatures(from, to);
    }
  }

  #relateArguments(source, target) {
    const [sources, targets] = [this.#argumentsOf(source), this.#argumentsOf(target)];
    if (source.target === target.target) {
      sources.forEach((from, index) => targets[index] && this.relate(from, targets[index]));
    } else if (this.#isForeign(source) && this.#isForeign(target)) {
      for (const from of sources.flatMap((type) => this.contentsOf(type))) {
        for (const to of targets.flatMap((type) => this.contentsOf(type))) this.relate(from, to);
      }
    }
  }

  /** Without the `any` that the platform's iterators have for what they return. */
  #argumentsOf(type) {
    if (!(type.objectFlags & ts.ObjectFlags.Reference)) return [];
    const all = this.#checker
      .getTypeArguments(type)
      .slice(0, type.target.typeParameters?.length ?? 0);
    return all.map((each) => (each.flags & Any ? this.#checker.getNeverType() : each));
  }

  /** A class or an interface of the platform or of Lit. Ours can be only in its type arguments. */
  #isForeign(type) {
    if (this.#checker.isTupleType(type)) return true;
    const isNamed = type.symbol?.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
    return !!isNamed && !type.symbol.declarations.some(isOurs);
  }

  /** The return type, and then those of the parameters. */
  #typesIn(signature) {
    return [signature.getReturnType(), ...signature.parameters.map(this.#typeOf)];
  }

  #typeOf = (symbol) => this.#checker.getTypeOfSymbol(symbol);
}
