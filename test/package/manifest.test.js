import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { ROOT } from '../../demo/frameworks/examples.mjs';
import { INSTALLED } from './support/tools.js';

const read = (...path) => readFileSync(join(...path), 'utf8');

const { customElements: manifestPath } = JSON.parse(read(INSTALLED, 'package.json'));
const [module, ...companions] = JSON.parse(read(INSTALLED, manifestPath)).modules;
const [element] = module.declarations;

const namesOf = (list) => list.map(({ name }) => name).filter(Boolean);
const membersOf = (kind) =>
  element.members.filter((member) => member.kind === kind && !member.static);
const mirrored = element.attributes.map(({ fieldName }) => fieldName);

const TABLES = {
  'reference.md': {
    Attributes: element.attributes,
    Properties: membersOf('field'),
    Methods: membersOf('method'),
    Events: element.events,
  },
  'styling.md': {
    Slots: element.slots,
    Parts: element.cssParts,
    'Custom properties': element.cssProperties,
    States: element.cssStates,
  },
};

/** The code in the first cell of each table row, from `heading` to the next of its level. */
function firstCells(page, heading) {
  const pattern = new RegExp(`^(#+) ${heading}\\n(.*?)(?=^\\1 |(?!.))`, 'ms');
  const [, , section] = page.match(pattern) ?? assert.fail(`There is no heading "${heading}".`);
  const cells = section.match(/^\|[^|]*/gm) ?? [];
  return cells.flatMap((cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, code]) => code));
}

/** `:state(empty)` and `::part(empty)` name `empty`, and `retry()` names `retry`. */
const bareName = (code) => code.replace(/^:+\w+\(/, '').match(/[\w-]+/)[0];

describe('custom-elements.json', () => {
  it('defines the tag, in a module of the package', () => {
    const { name } = module.exports.find(({ kind }) => kind === 'custom-element-definition');
    assert.equal(name, 'chat-scroller');
    assert.ok(existsSync(join(INSTALLED, module.path)));
  });

  it('has the attributes that the element observes', async () => {
    const { ChatScroller } = await import('chat-scroller/element');
    assert.deepEqual(
      new Set(namesOf(element.attributes)),
      new Set(ChatScroller.observedAttributes),
    );
  });

  it('has the attributes that the template typings have', () => {
    const pairs = read(INSTALLED, 'src/typings/props.d.ts').matchAll(
      /^ {2}'?([\w-]+)'?: '(\w+)';/gm,
    );
    assert.deepEqual(
      new Map([...pairs].map(([, name, fieldName]) => [name, fieldName])),
      new Map(element.attributes.map(({ name, fieldName }) => [name, fieldName])),
    );
  });

  for (const name of ['search', 'rail']) {
    it(`has the ${name} as it is observed, and as docs/companions.md has it`, async () => {
      const { path, declarations } = companions.find((each) => each.path === `dist/${name}.js`);
      const [{ tagName, name: className, attributes, members, events, cssParts }] = declarations;
      const exported = await import(`chat-scroller/${name}`);
      assert.ok(existsSync(join(INSTALLED, path)));
      assert.equal(tagName, `chat-scroller-${name}`);
      assert.deepEqual(
        new Set(namesOf(attributes)),
        new Set(exported[className].observedAttributes),
      );
      const page = read(ROOT, 'docs/companions.md');
      const headings = ['Naming the feed', name === 'rail' ? 'The rail' : 'Search'];
      assert.deepEqual(
        new Set(namesOf([...members, ...events, ...cssParts])),
        new Set(headings.flatMap((heading) => firstCells(page, heading)).map(bareName)),
      );
    });
  }

  for (const [file, tables] of Object.entries(TABLES)) {
    for (const [heading, entries] of Object.entries(tables)) {
      it(`matches "${heading}" in docs/${file}`, () => {
        const documented = firstCells(read(ROOT, 'docs', file), heading).map(bareName);
        const declared = namesOf(entries);
        // An attribute's row stands for its property too.
        const covered = heading === 'Properties' ? [...documented, ...mirrored] : documented;
        assert.deepEqual(
          {
            undocumented: declared.filter((name) => !covered.includes(name)),
            unknown: documented.filter((name) => !declared.includes(name)),
          },
          { undocumented: [], unknown: [] },
        );
      });
    }
  }
});
