import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from '@numlet/testing';
import { put } from '../lib/checks.ts';
import { deadLinks } from '../lib/links.ts';
import { OTHER_NAMES, subjectOf } from '../lib/names.ts';
import { allPackages, guides, packageAt } from '../lib/packages.ts';
import { packedReadmeOf } from '../lib/readme.ts';
import { root } from '../lib/shell.ts';

test('no link of the manual is dead', (t) => {
  const pages = [root, ...allPackages().map((pkg) => pkg.dir)].map((dir) => join(dir, 'README.md'));
  t.deepEqual(deadLinks([...guides(), join(root, 'CONTRIBUTING.md'), ...pages.filter(existsSync)], root), []);
});

test('each other name belongs to a routine or a distribution', (t) => {
  const subjects = new Set(allPackages().map(subjectOf));
  t.deepEqual(
    [...OTHER_NAMES.keys()].filter((path) => !subjects.has(path)),
    [],
  );
});

test('a link to no file, to no heading or out of the folder is dead, and code holds no links', (t) => {
  const dir = join(root, '.cache/links');
  const text =
    '# A `b`, c\n[1](#a-b-c) [2](#d) [`3`](none.md) [4](../../README.md) `x[0](5)` [6](https://example.invalid)';
  t.deepEqual(deadLinks([put(join(dir, 'a.md'), text)], dir), ['a.md: #d', 'a.md: none.md', 'a.md: ../../README.md']);
});

test("a single package's README imports single packages, and names them all", (t) => {
  const text = packedReadmeOf(packageAt('stats/mean'), allPackages(), 'https://example.invalid/numlet');
  t.match(text, /import mean from '@numlet\/stats-mean'/);
  t.match(text, /^npm install @numlet\/stats-mean @numlet\/ndarray-array$/m);
  t.match(text, /\]\(https:\/\/example.invalid\/numlet\/blob\/HEAD\/docs\/accuracy.md\)/);
});
