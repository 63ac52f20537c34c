import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from '@numlet/testing';
import { packageIn } from '../lib/packages.ts';
import { layerProblems, ROOMS } from '../lib/rooms.ts';
import { root } from '../lib/shell.ts';

/** The problems of a library in which each pair's first folder uses its second. */
function problemsOf(...pairs) {
  const packages = [...new Set(pairs.flat())].map(packageIn);
  const uses = ({ folder }) => packages.filter((used) => pairs.some(([a, b]) => a === folder && b === used.folder));
  return layerProblems(packages, uses).join('; ');
}

const core = (folder) => `packages/base/${folder}`;

test('packages/base holds only rooms', (t) => {
  t.deepEqual(
    readdirSync(join(root, 'packages/base')).sort(),
    [...new Set(ROOMS.map((room) => room.split('/')[0]))].sort(),
  );
});

test('a package may use only its own room and those before it', (t) => {
  t.equal(
    problemsOf(
      [core('engine/a'), core('data/b')],
      [core('engine/a'), core('engine/c')],
      ['packages/x/y', core('engine/a')],
    ),
    '',
  );
  t.equal(problemsOf([core('data/b'), core('engine/a')]), 'base/b uses base/a, but engine comes after data');
  t.match(problemsOf([core('families/fft/a'), core('families/iter/b')]), /families\/iter comes after families\/fft/);
  t.match(problemsOf(['packages/x/y', core('legacy/a')]), /nothing may use legacy/);
  t.match(problemsOf([core('data/a'), 'packages/x/y']), /a core may not use a routine/);
  t.match(problemsOf(['packages/x/y', 'derived/x/z']), /it is derived/);
  t.match(problemsOf([core('a'), core('attic/b')]), /base\/a is in none of the rooms.*base\/attic\/b is in none/);
});

test('packages may not form a circle, even within a room', (t) => {
  const [a, b, c] = ['a', 'b', 'c'].map((name) => core(`data/${name}`));
  t.equal(problemsOf([a, b], [b, c], [c, b]), 'These form a circle: base/b > base/c > base/b');
});
