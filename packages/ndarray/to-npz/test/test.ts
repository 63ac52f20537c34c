import array from '@numlet/ndarray-array';
import fromNpz from '@numlet/ndarray-from-npz';
import toNpz from '@numlet/ndarray-to-npz';
import { random, same, test } from '@numlet/testing';
import { randomView, sameArray, valuesOf } from '@numlet/testing/ndarray';
import table from './fixtures/zipfile.json' with { type: 'json' };

test("a stored archive has the bytes that Python's zipfile gives NumPy's files", async (t) => {
  const bytes = await toNpz({ é: [1, 2, 3], 温度: Int16Array.of(7) });
  t.equal(btoa(String.fromCharCode(...bytes)), table.stored);
});

test('any arrays come back, stored or deflated', async (t) => {
  const rand = random(5);
  const dtypes = ['float64', 'float32', 'int8', 'bool', 'complex128'];
  const arrays = Object.fromEntries(dtypes.map((dtype) => [dtype, randomView(rand, dtype, [3, 4])]));
  const long = new Float64Array(20_000).map(rand);
  for (const compress of [false, true]) {
    const found = await fromNpz(await toNpz({ ...arrays, long, ['__proto__']: [] }, { compress }));
    t.deepEqual(Object.keys(found), [...dtypes, 'long', '__proto__']);
    for (const dtype of dtypes) sameArray(t, found[dtype], [3, 4], valuesOf(arrays[dtype]));
    same(t, found.long.data, long);
  }
  t.ok((await toNpz({ x: new Float64Array(1e4) }, { compress: true })).length < 1000);
  t.deepEqual(await fromNpz(await toNpz({})), {});
});

test('slips are refused', async (t) => {
  for (const [args, cause] of [
    [[[[1]]], /^TypeError.*a record of arrays/],
    [[array([1])], /^TypeError.*a record of arrays/],
    [[new Map()], /^TypeError.*a record of arrays/],
    [[{ a: ['1'] }], /^TypeError: toNpz: in 'a', /],
    [[{ 'a\0': [1] }], /^TypeError.*a name/],
    [[{ '\ud800': [1] }], /^TypeError.*a name/],
    [[{ ['a'.repeat(70_000)]: [1] }], /^RangeError.*the length of a name/],
    [[{}, { compress: 1 }], /^TypeError.*a boolean/],
    [[{}, { compressed: true }], /^TypeError.*use compress/],
  ]) {
    t.match(await toNpz(...args).catch(String), cause);
  }
});
