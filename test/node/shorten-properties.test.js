// Each program is run as written and with its properties shortened, and must give the same result.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { runInNewContext } from 'node:vm';
import ts from 'typescript';
import { shortenProperties } from '../../.build/shorten-properties.mjs';

const FILE = 'program.ts';
const OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.CommonJS,
  lib: ['lib.es2022.d.ts'],
  types: [],
};
const libraries = new Map();

function compile(source) {
  const host = ts.createCompilerHost(OPTIONS, true);
  const { getSourceFile } = host;
  host.getSourceFile = (name, version) => {
    if (name === FILE) return ts.createSourceFile(name, source, version, true);
    if (!libraries.has(name)) libraries.set(name, getSourceFile(name, version));
    return libraries.get(name);
  };
  const program = ts.createProgram([FILE], OPTIONS, host);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(FILE));
  assert.equal(ts.formatDiagnostics(errors, host), '');
  const emit = (...before) => {
    let code;
    program.emit(undefined, (name, text) => (code = text), undefined, false, { before });
    return code;
  };
  return [emit(), emit(shortenProperties(program, { publicFiles: [FILE], forwardingFiles: [] }))];
}

function run(code) {
  const exports = {};
  runInNewContext(code, { exports });
  return JSON.stringify(exports);
}

const PROGRAMS = {
  'a result that an app reads': `
    const inner = { depth: 1 };
    export const result = { list: [inner], map: [...new Map([[1, { width: 2 }]]).values()] };`,
  'a name that the platform has too': `
    class Row { length = 3 }
    export const result = new Row().length + [1].length;`,
  "the platform's object under our type": `
    const sizeOf = (sized: { length: number }) => sized.length;
    const own = { length: 5 };
    export const result = [sizeOf([1, 2]), sizeOf(own)];`,
  'our object given to the platform': `
    const like = { length: 2 };
    export const result = Array.from(like).length;`,
  'a constraint': `
    const sizeOf = <T extends { length: number }>(sized: T): number => sized.length;
    const own = { length: 5 };
    export const result = [sizeOf('abc'), sizeOf(own)];`,
  'a string that has our type': `
    const sizeOf = (sized: { length: number }): number => sized.length;
    export const result = sizeOf('abc');`,
  "a class's constraint": `
    class Ruler<T extends { size: number }> { all: T[] = []; first(): number { return this.all[0].size } }
    const ruler = new Ruler<Set<number>>();
    ruler.all = [new Set([1])];
    export const result = ruler.first();`,
  'what a collection holds': `
    const total = (all: Iterable<{ size: number }>) => [...all].map(({ size }) => size);
    const sets = [new Set([1, 2])];
    export const result = total(sets);`,
  "a callback's parameter": `
    const read = (sized: { size: number }) => sized.size;
    export const result = [new Set([1])].map(read);`,
  'either of two values': `
    const [own, set] = [{ size: 3 }, new Set([1])];
    const pick = (isOwn: boolean) => (isOwn ? own : set);
    function choose(isOwn: boolean) { if (isOwn) return own; return set; }
    export const result = [pick(true).size, pick(false).size, choose(false).size];`,
  'string keys': `
    const sides = { top: 1, bottom: 2 };
    const shape: { radius: number } | { side: number } = [{ radius: 1 }, { side: 2 }][0];
    const { ['wide']: wide } = { wide: 4 };
    export const result = [(['top', 'bottom'] as const).map((side) => sides[side]), 'radius' in shape, wide];`,
  'names that are listed': `
    const namesOf = <T extends object>(value: T): string[] => Object.keys(value);
    const [one, two, three] = [{ alpha: 1 }, { beta: { gamma: 2 } }, { delta: 3 }];
    const record: Record<string, number> = three;
    export const result = [namesOf(one), JSON.stringify(two), record['del' + 'ta']];`,
  'names that a helper lists': `
    const namesOf = (value: object): string[] => Object.keys(value);
    const plain = { alpha: 1 };
    export const result = namesOf(plain);`,
  'a cast': `
    const parsed = JSON.parse('{"saved":{"offset":7}}') as { saved: { offset: number } };
    const opaque: object = { depth: 2 };
    export const result = [parsed.saved.offset, (opaque as { depth: number }).depth];`,
  'an optional property beside a hidden one': `
    const full = { common: 1, hidden: 2 };
    const narrow: { common: number } = full;
    const wide: { common: number; extra?: number } = narrow;
    export const result = [wide.extra, wide.common, wide.common];`,
  'a spread of a hidden property': `
    const full = { common: 1, hidden: 2 };
    const narrow: { common: number } = full;
    const merged = { first: 3, ...narrow };
    export const result = [merged.first, merged.common, merged.common];`,
  'a generic spread': `
    const mark = <T extends object>(value: T): T => ({ ...value, marked: true });
    export const result: number = mark({ count: 2 }).count;`,
  inheritance: `
    class Base { first = 1; static made = 4 }
    class Derived extends Base { second = 2; static other = 5; constructor(readonly third = 3) { super() } }
    const { first, second: renamed, third, ...rest } = new Derived();
    export const result = [first, renamed, third, Derived.made, Derived.other];`,
  'assignment by destructuring': `
    let size = 0, depth = 0;
    ({ size } = new Set([1]));
    ({ depth = 5 } = { depth: [2].at(1) });
    export const result = [size, depth];`,
};

describe('Shortening properties', () => {
  for (const [name, source] of Object.entries(PROGRAMS)) {
    it(`keeps the meaning of ${name}`, () => {
      const [written, shortened] = compile(source);
      assert.equal(run(shortened), run(written), shortened);
    });
  }

  it("shortens our property and leaves the platform's of the same name", () => {
    const [, shortened] = compile(PROGRAMS['a name that the platform has too']);
    assert.deepEqual(shortened.match(/\S*length/g), ['[1].length']);
  });

  it('still shortens what is private to a class that a value is cast to', () => {
    const [, shortened] = compile(`
      class Feed { #engine = { clock: 1 }; items = 2; time(): number { return this.#engine.clock } }
      const source = { items: 3 };
      const found: object = new Feed();
      export const result = (found as Feed).time() + source.items;`);
    assert.doesNotMatch(shortened, /clock|source\.items/);
    assert.equal(run(shortened), '{"result":4}');
  });

  it('gives one letter to names that never meet', () => {
    const [, shortened] = compile('export const result = { alpha: 1 }.alpha + { beta: 2 }.beta;');
    assert.match(shortened, /\{ e: 1 \}\.e \+ \{ e: 2 \}\.e/);
  });
});
