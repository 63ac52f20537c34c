import { status } from '@numlet/base-native';
import { test, throws } from '@numlet/testing';
import { rawAddon, testBinding } from '@numlet/testing/node';

const NAME = '@numlet/base-similarity';
const doubles = (length) => [new Float64Array(length), 1, 0];
const integers = (length) => [new Int32Array(length), 1, 0];
/** Two points of two coordinates. */
const points = () => [1, 2, 2, new Float32Array(4), 1, 0];
const frame = () => [...doubles(2), ...doubles(2), ...doubles(2)];
const clusters = (rows = integers(2)) => [2, ...points(), 2, ...rows, 2, ...doubles(4), ...integers(2)];

testBinding(NAME, 'distances', () => [0, 2, ...points(), ...points(), 0, 2, 1, ...doubles(4)]);
testBinding(NAME, 'search', () => [0, 2, ...points(), ...points(), 0, 2, ...doubles(4), ...integers(4)]);
testBinding(NAME, 'sort', () => [2, 2, ...doubles(4), ...integers(4)]);
testBinding(NAME, 'assign', () => [...clusters(), ...doubles(2)]);
testBinding(NAME, 'deviations', () => [...clusters(), ...doubles(4), ...doubles(2)]);
testBinding(NAME, 'select', () => [2, ...points(), 1, 2, ...doubles(4), ...integers(4)], [7]);
testBinding(NAME, 'moments', () => [2, ...points(), ...frame(), ...doubles(6)]);
testBinding(NAME, 'standardise', () => [2, ...points(), ...frame(), ...doubles(4)]);
testBinding(NAME, 'roughGram', () => [2, ...points(), ...frame(), 0, ...doubles(4)]);
testBinding(NAME, 'gram', () => [2, 2, ...doubles(4), ...doubles(4)]);

if (status().available.length > 1) {
  test(`${NAME}: a listed row cannot lead outside the points`, (t) => {
    const { assign, deviations } = rawAddon(NAME);
    for (const row of [-1, 2]) {
      const args = clusters([Int32Array.of(0, row), 1, 0]);
      throws(t, () => assign(...args, ...doubles(2)), RangeError, /outside/);
      throws(t, () => deviations(...args, ...doubles(4), ...doubles(2)), RangeError, /outside/);
    }
  });
}
