// `numlet check-stdlib`, as the whole library has it, on projects in a temporary folder.
import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { differencesIn } from '@numlet/base-stdlib-check';
import { test } from '@numlet/testing';
import { PAGES } from '../../packages/base/runtime/stdlib-check/bin/library.js';
import { allPackages, packageAt } from '../lib/packages.ts';
import { root } from '../lib/shell.ts';

const COMMAND = join(root, 'dist/lib/base/native/bin/numlet.js');

const node = (cwd, ...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });

function projectOf(t, files) {
  const dir = mkdtempSync(join(tmpdir(), 'numlet-'));
  t.teardown(() => rmSync(dir, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), content);
  }
  return dir;
}

test('check-stdlib lists the imports of a program, which runs once they are rewritten', (t) => {
  const main = `import mean from '@stdlib/stats-base-mean';
import { ndarray as sum } from '@stdlib/blas/ext/base/gsumpw';
import special from '@stdlib/math/base/special';
const { incrmean } = await import('@stdlib/stats-incr');
console.log(mean(2, [1, 3], 1), sum(2, [1, 3], 1, 0), special.gcd(4, 6), incrmean()(5));\n`;
  const other = `const { gamma, ellipk } = require('@stdlib/math/base/special');
require('@stdlib/utils/copy');
require('@stdlib/math-base-special').powm1(2, 3);
require('@stdlib/stats/ranks');\n`;
  const dir = projectOf(t, {
    'main.mjs': main,
    'lib/other.cjs': other,
    'node_modules/a/index.js': main,
    'notes.md': main,
  });
  symlinkSync(root, join(dir, 'node_modules/numlet'), 'junction');
  const read = (name) => readFileSync(join(dir, name), 'utf8');

  const { stdout, status } = node(dir, COMMAND, 'check-stdlib');
  t.equal(status, 0);
  for (const line of [
    '@stdlib/stats-base-mean -> numlet/stats/base/mean',
    'numlet/math/base/special lacks ellipk',
    'math/base/special/powm1: an overflow',
    'strings are refused',
    '@stdlib/utils/copy\n',
    'Imports: 8. Moving: 6',
    'would change: 2',
  ]) {
    t.ok(stdout.includes(line), line);
  }
  t.equal(read('main.mjs'), main);

  // The command of a single package hands on to the project's library.
  t.match(
    node(dir, join(packageAt('base/native').dir, 'bin/numlet.js'), 'check-stdlib', '--write').stdout,
    /rewritten: 2/,
  );
  t.equal(node(dir, 'main.mjs').stdout, '2 4 2 5\n');
  t.deepEqual(read('lib/other.cjs').split('\n').slice(0, 2), other.split('\n').slice(0, 2));
  t.deepEqual([read('node_modules/a/index.js'), read('notes.md')], [main, main]);
  t.match(node(dir, COMMAND, 'check-stdlib', 'main.mjs').stdout, /^No stdlib imports/);
});

test('--write keeps encodings, line ends and modes, and stays in its folder', (t) => {
  const text = (scope) => `// caf\u00e9\r\nconst a = require("${scope}/stats/mean");\rconst b = '\u00ff';\n\n\t`;
  const encodings = {
    'utf8.js': (source) => Buffer.from(`${source}// \u{1f600}`),
    'bom.ts': (source) => Buffer.from(`\ufeff${source}`),
    'latin1.cjs': (source) => Buffer.from(source, 'latin1'),
    'little.tsx': (source) => Buffer.from(`\ufeff${source}`, 'utf16le'),
    'big.mts': (source) => Buffer.from(`\ufeff${source}`, 'utf16le').swap16(),
  };
  const files = Object.entries(encodings).map(([name, encode]) => [`app/${name}`, encode(text('@stdlib'))]);
  const dir = projectOf(t, { ...Object.fromEntries(files), 'outside/a.js': text('@stdlib') });
  symlinkSync(join(dir, 'outside'), join(dir, 'app/folder'), 'junction');
  if (process.platform !== 'win32') symlinkSync(join(dir, 'outside/a.js'), join(dir, 'app/link.js'));
  chmodSync(join(dir, 'app/utf8.js'), 0o755);
  const { mode } = statSync(join(dir, 'app/utf8.js'));

  t.equal(node(dir, COMMAND, 'check-stdlib', 'app', '--write').status, 0);
  for (const [name, encode] of Object.entries(encodings))
    t.ok(readFileSync(join(dir, 'app', name)).equals(encode(text('numlet'))), name);
  t.equal(statSync(join(dir, 'app/utf8.js')).mode, mode);
  t.equal(readFileSync(join(dir, 'outside/a.js'), 'utf8'), text('@stdlib'));
});

test('check-stdlib says what is wrong', (t) => {
  const dir = projectOf(t, { 'deep.js': `require('@stdlib/stats/mean'); ${'`${'.repeat(1e5)}` });
  for (const [command, args, message] of [
    [COMMAND, ['nowhere'], /no folder nowhere/],
    [COMMAND, ['a', 'b'], /one folder/],
    [COMMAND, [], /deep\.js was left alone/],
    [join(packageAt('base/native').dir, 'bin/numlet.js'), [], /npm install numlet/],
  ]) {
    const { stderr, status } = node(dir, command, 'check-stdlib', ...args);
    t.match(stderr, message);
    t.equal(status, 1);
  }
});

test('each row of the tables of differences names routines by paths that check-stdlib can match', (t) => {
  const all = allPackages();
  const rows = Object.entries(PAGES).flatMap(([page, folder]) =>
    differencesIn(readFileSync(join(root, 'docs', page), 'utf8'), folder),
  );
  const unmatched = rows.filter(({ paths }) => !all.some(({ path }) => paths.test(path)));
  t.deepEqual(
    unmatched.map(({ paths }) => paths.source),
    [],
  );
});
