import { status } from '@numlet/base-native';
import { test } from '@numlet/testing';
import { rawAddon, testBinding } from '@numlet/testing/node';

const NAME = '@numlet/base-copy';
const matrix = (Type = Float64Array) => [new Type(6), 3, 1, 0];
const run = (data) => [data, 1, 0];

testBinding(NAME, 'copy', () => [0, 2, 3, ...matrix(), ...matrix()]);
testBinding(NAME, 'interleave', () => [0, 2, 3, ...matrix(), ...[0, 1, 2].flatMap(() => run(new Float64Array(2)))]);

if (status().available.length > 1) {
  test('a copy is declined where the order of writes would show', (t) => {
    const { copy } = rawAddon(NAME);
    const both = matrix();
    t.deepEqual([copy(0, 2, 3, ...both, ...both), copy(0, 2, 3, ...matrix().with(1, 0), ...both)], [false, false]);
  });
}
