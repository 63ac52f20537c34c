import array from '@numlet/ndarray-array';
import sample from '@numlet/random-sample';
import shuffle from '@numlet/random-shuffle';
import { accessor, same, test, throws } from '@numlet/testing';
import { checkEven, draws, testPrng } from '../../../base/families/random/random/test/suite.ts';

const range = (n) => Array.from({ length: n }, (_, i) => i);

testPrng('shuffle', shuffle.factory, (generator) => generator(range(9))[0]);

test('shuffle: a seed gives the pinned order of sample, and a state goes on from it', (t) => {
  for (const n of [0, 1, 2, 1000])
    same(t, shuffle(range(n), { seed: 7 }), sample(range(n), { seed: 7, replace: false }));
  const generator = shuffle.factory({ seed: 7, copy: 'none' });
  generator(range(9));
  same(t, shuffle(range(9), { state: generator.state }), generator(range(9)));
});

test('shuffle: every order is equally likely', (t) => {
  const generator = shuffle.factory({ seed: 1 });
  const orders = draws(() => generator('abcd'), 12_000);
  const distinct = [...new Set(orders)];
  checkEven(
    t,
    orders.map((order) => distinct.indexOf(order)),
    24,
    'orders',
  );
});

test('shuffle: copies each kind of collection, or works in place', (t) => {
  const expected = shuffle(range(9), { seed: 1 });
  const read = (x) => range(9).map((i) => (x.get ? x.get(i) : x[i]));
  for (const x of [
    range(9),
    Int8Array.from(range(9)),
    accessor(range(9)),
    array(range(9)),
    { ...range(9), length: 9 },
  ]) {
    const copy = shuffle(x, { seed: 1 });
    same(t, copy, expected);
    t.equal(copy.constructor, x instanceof Int8Array ? Int8Array : Array);
    same(t, read(x), range(9));
    t.equal(shuffle.factory({ seed: 1, copy: 'none' })(x), x);
    same(t, read(x), expected);
  }
  same(t, [...shuffle('😀a😀b', { copy: 'none' })].sort(), ['a', 'b', '😀', '😀']);
});

test('shuffle: a deep copy shares no object, and keeps classes and cycles', (t) => {
  class Row {
    when = new Date(5);
    cells = [Float64Array.of(1), null, Math.abs];
    self = this;
  }
  const row = new Row();
  t.equal(shuffle([row])[0], row);
  const [copy] = shuffle([row], { copy: 'deep' });
  t.ok(copy instanceof Row && copy !== row && copy.self === copy);
  t.ok(copy.when !== row.when && copy.cells !== row.cells && copy.cells[0] !== row.cells[0]);
  t.deepEqual([copy.when, copy.cells], [row.when, row.cells]);
});

test('shuffle: bad arguments throw', (t) => {
  for (const x of [5, null, array([[1, 2]])]) throws(t, () => shuffle(x), TypeError, /^shuffle: x must be/);
  for (const options of [1, { copy: false }, { seed: 0 }]) throws(t, () => shuffle([1], options), TypeError, /options/);
  for (const key of ['inplace', 'size', 'rng'])
    throws(t, () => shuffle([1], { [key]: 1 }), TypeError, /there is no option/);
});

test('shuffle: a deep copy opens maps, sets and views', (t) => {
  const buffer = Uint8Array.of(1, 2, 3, 4).buffer;
  const key = { id: 1 };
  const row = {
    map: new Map([[key, new Set([key])]]),
    views: [new Uint8Array(buffer, 1, 2), new DataView(buffer, 2)],
    pattern: /a/gi,
  };
  const [{ map, views, pattern }] = shuffle([row], { copy: 'deep' });
  const [[own, set]] = map;
  t.ok(own !== key && own.id === 1 && set.has(own));
  t.ok(views[0].buffer !== buffer && views[0].buffer === views[1].buffer);
  t.deepEqual([...views[0], views[1].getUint8(1), String(pattern), pattern === row.pattern], [2, 3, 4, '/a/gi', false]);
});
