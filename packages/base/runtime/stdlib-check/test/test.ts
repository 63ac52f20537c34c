// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are programs
import { check, differencesIn, report, rewritten } from '@numlet/base-stdlib-check';
import { fc, property, test } from '@numlet/testing';

const NAMESPACES = {
  '': { stats: 'stats' },
  stats: { mean: 'stats/mean', incr: 'stats/incr' },
  'stats/incr': { incrsum: 'stats/incr/sum' },
};
const PAGE = `# Title\n\n| \`stats/mean\` | not here |\n\n## Differences\n\n| Path | Here |\n| --- | --- |
| \`stats/incr/{sum,max}\`, \`stats/*n\` but not \`stats/mean\` | [adds](a.md#b) \`x\` \\*\\* 2 |\r\n\n## Next\n\n| \`stats/mean\` | nor here |`;

const library = {
  paths: new Map(
    [...Object.keys(NAMESPACES), 'stats/mean', 'stats/incr/sum', 'stats/kruskal-test'].map((path) => [
      path.replaceAll('/', '-'),
      path,
    ]),
  ),
  differences: differencesIn(PAGE),
  isNamespace: (path) => path in NAMESPACES,
  memberOf: (path, name) => NAMESPACES[path][name],
  hasProperty: (_, name) => ['default', 'assign'].includes(name),
  hasSingle: (name) => name === '@numlet/stats-kruskal-test',
};

/** `MOVES` marks a specifier that must be rewritten, and `STAYS` the same text where it must not be. */
const before = (code) => code.replace(/MOVES|STAYS/g, '@stdlib/stats/mean');
const after = (code) => before(code.replaceAll('MOVES', 'numlet/stats/mean'));
const moved = (source, name = 'a.js') => rewritten(source, check(source, name, library));
const verdict = (source) =>
  check(source, 'a.ts', library)
    .map(({ fate, target, notes }) => [fate, target ?? [], notes].flat().join('; '))
    .join('\n');

const STATEMENTS = [
  "import mean from 'MOVES';",
  'import*as m from"MOVES";',
  "import a, { assign as b, default as c, } from /* 'STAYS' */ 'MOVES';",
  "import from from 'MOVES';",
  "import 'MOVES';",
  "export { default as mean } from 'MOVES';",
  "export * from 'MOVES';",
  "var x = require( 'MOVES' ), y = require(`MOVES`).assign;",
  "await import(\n'MOVES',\n);",
  "import('MOVES').then(f);",
  "x = [...require('MOVES')];",
  "// require('STAYS')\n",
  "/* import a from 'STAYS'; */",
  "s = 'STAYS' + \"require('STAYS')\" + f('STAYS') + a.b('STAYS');",
  "s = 'a\\'\\\r\n' + require('MOVES');",
  "s = `require('STAYS') $ \\${ ${require('MOVES')} ${{ a: `${1}'` }.a} import 'STAYS'`;",
  "r = /'[/]`/g; require('MOVES');",
  "if (a) /'/.test(require('MOVES'));",
  "n = (a) / 2 + require('MOVES') / b[0] / require('MOVES') / c++ / require('MOVES') / 2;",
  "n = a.in / require('MOVES') / é / require('MOVES') / 2;",
  'function f() { return /"/.test(require("MOVES")); }',
  "e = <p a='`' {...b} c={require('MOVES')}>Don't // require('STAYS') <><br/>{require('MOVES')}</></p>;",
  "n = a < b ? require('MOVES') : c > d;",
  "x = a.from\n'STAYS';",
];

test('every form of import is rewritten, and nothing that only looks like one', (t) => {
  for (const code of STATEMENTS) t.equal(moved(before(code)), after(code));
  const programs = fc.tuple(
    fc.array(fc.constantFrom(...STATEMENTS)),
    fc.constantFrom('', ' ', '\n', '\r\n', '\r', '\u00a0'),
  );
  const holds = ([lines, end]) => moved(before(lines.join(end))) === after(lines.join(end));
  property(t, fc.property(programs, holds), 300);
});

test('TypeScript, and the start of a script', (t) => {
  for (const [name, code] of [
    ['a.ts', "import m = require('MOVES'); import type M from 'MOVES'; type T = typeof import('MOVES');"],
    ['a.mts', "const a = <T>b, c = require('MOVES'), d = a! / require('MOVES') / 2; // </T>"],
    ['a.tsx', "const f = <T,>(a: T) => require('MOVES'), g = <T extends U>(a: T) => require('MOVES');"],
    ['a.js', "#!/usr/bin/env node `\nrequire('MOVES');"],
    ['a.js', "\uFEFFimport a from 'MOVES';"],
  ]) {
    t.equal(moved(before(code), name), after(code));
  }
});

test('a faulty file is read to its end', (t) => {
  const parts = fc.constantFrom(
    ...'\'"`/\\{}()[]<>.,=\n',
    '${',
    '/*',
    '<a>',
    'from',
    'import ',
    'a',
    "require('@stdlib/stats')",
    "'@stdlib/stats'",
  );
  const holds = (list) => moved(list.join('')).replaceAll('numlet/', '@stdlib/') === list.join('');
  property(t, fc.property(fc.array(parts, { maxLength: 30, size: 'max' }), holds), 1000);
  t.equal(check(`${'<a>{'.repeat(60)}require('@stdlib/stats/mean')`, 'a.js', library).length, 1);
});

test('each spelling finds its routine', (t) => {
  for (const [specifier, expected] of Object.entries({
    'stats-mean': 'moves; numlet/stats/mean',
    'stats/mean/lib/index.js': 'moves; numlet/stats/mean',
    'stdlib/stats/mean': 'moves; numlet/stats/mean',
    'stats/kruskal-test': 'moves; numlet/stats/kruskal-test',
    'stats-kruskal-test': 'moves; @numlet/stats-kruskal-test',
    'stats-incr/sum': 'differs; numlet/stats/incr/sum; adds x ** 2',
    'stats/mean/lib/main.js': 'missing; it is a file inside a package',
    'utils/copy': 'missing',
  })) {
    t.equal(verdict(`require('@stdlib/${specifier}')`), expected);
  }
});

test('a namespace moves if it has every member that is read', (t) => {
  const [moves, lacks] = ['moves; numlet/stats', 'missing; numlet/stats lacks '];
  const whole = 'unsure; the namespace is used as a whole, and numlet/stats may lack members of it';
  for (const [code, expected] of [
    ['import { mean } from S; mean.anything', moves],
    ['import { mean as m, type Foo, type, nope } from S', `${lacks}Foo, type, nope`],
    ['import s from S; s.mean(x); o = { s: a.s }; s?.["mean"]', moves],
    ['import * as s from S; s.default.mean; s.incr.nope()', `${lacks}incr.nope`],
    ['import { incr } from S; incr.incrsum()', 'differs; numlet/stats; stats/incr/sum: adds x ** 2'],
    ['export { mean, nope } from S', `${lacks}nope`],
    ['const { mean = f(a, b), incr: { nope }, other: o } = require(S)', `${lacks}incr.nope, other`],
    ['let s; s = require(S); const i = s.incr, { nope } = i', `${lacks}incr.nope`],
    ['const m = require(S).mean(x)', moves],
    ['const { mean } = await import(S)', moves],
    ['(await import(S)).nope', `${lacks}nope`],
    ['export * from S', whole],
    ['export const s = require(S)', whole],
    ['exports.s = require(S)', whole],
    ['const s = require(S); f(s)', whole],
    ['const f = require(S)[name]', whole],
    ['const { mean, ...rest } = require(S)', whole],
    ['import(S).then(f)', whole],
  ]) {
    t.equal(verdict(code.replace('S', "'@stdlib/stats'")), expected, code);
  }
  t.equal(verdict("require('@stdlib/stdlib').stats.mean"), 'moves; numlet');
});

test("a routine's missing method, a computed specifier and a mock are left alone", (t) => {
  for (const [code, expected] of [
    ["import { nope } from 'STAYS'", 'missing; numlet/stats/mean lacks nope'],
    ["require('STAYS' + end)", 'unsure; the rest of the specifier is computed'],
    ['import(`STAYS${end}`)', 'unsure; the rest of the specifier is computed'],
    ["jest.mock('STAYS')", 'unsure; it is no import; where the import moves, write numlet/stats/mean'],
  ]) {
    t.deepEqual([verdict(before(code)), moved(before(code))], [expected, before(code)]);
  }
});

test('the report groups the places of a specifier', (t) => {
  const source = ['stats/mean', 'nope', 'stats/mean', 'stats/incr/sum']
    .map((path) => `require('@stdlib/${path}');`)
    .join('\r\n');
  t.equal(
    report(check(source, 'a.js', library).map((finding) => ({ ...finding, file: 'a.js' }))),
    `These move:
  @stdlib/stats/mean -> numlet/stats/mean
      at a.js:1, a.js:3

These move, and differ:
  @stdlib/stats/incr/sum -> numlet/stats/incr/sum
      adds x ** 2
      at a.js:4

These are missing, and stay with stdlib:
  @stdlib/nope
      at a.js:2

Imports: 4. Moving: 3, with a difference in 1. Missing: 1. To look at: 0.`,
  );
  t.deepEqual([check('', 'a.js', library), differencesIn('# Title')], [[], []]);
});
