import { status } from '@numlet/base-native';
import { test } from '@numlet/testing';
import { rawAddon } from '@numlet/testing/node';
import { testFamilyBinding } from '../../../../engine/elementwise/test/binding.node.ts';

const each = (names, types) => Object.fromEntries(names.map((name) => [name, types]));

testFamilyBinding('@numlet/base-piecewise', {
  ...each(['floor', 'ceil', 'round', 'trunc', 'signum'], 'dd'),
  ...each(['min', 'max'], 'ddd'),
  ...each(['equal', 'notEqual', 'less', 'lessEqual', 'greater', 'greaterEqual'], 'ddb'),
  ...each(['isNaN', 'isFinite'], 'db'),
  ...each(['and', 'or'], 'bbb'),
  not: 'bb',
  clamp: 'dddd',
  where: 'bddd',
});

if (status().available.length > 1) {
  test('the addon declines a mask that overlaps an input or itself, other than in place', (t) => {
    const addon = rawAddon('@numlet/base-piecewise');
    const [x, bytes] = [new Float64Array(4), new Uint8Array(5)];
    t.equal(addon.isNaN_float64(1, 4, x, 0, 1, 0, new Uint8Array(x.buffer), 0, 1, 0), false);
    t.equal(addon.not_bool(1, 4, bytes, 0, 1, 0, bytes, 0, 1, 1), false);
    t.equal(addon.not_bool(1, 4, bytes, 0, 1, 0, new Uint8Array(1), 0, 0, 0), false);
    t.equal(addon.not_bool(1, 4, bytes, 0, 1, 0, bytes, 0, 1, 0), true);
    t.deepEqual([...bytes], [1, 1, 1, 1, 0]);
  });
}
