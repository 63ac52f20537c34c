import BooleanArray from '@numlet/array-bool';
import Complex64Array from '@numlet/array-complex64';
import Complex128Array from '@numlet/array-complex128';
import {
  isBooleanArray,
  isComplex64Array,
  isComplex128Array,
  isComplexLike,
  storageOf,
} from '@numlet/base-reinterpret';
import { same, test } from '@numlet/testing';

const KINDS = [
  [Complex128Array, isComplex128Array, Float64Array],
  [Complex64Array, isComplex64Array, Float32Array],
  [BooleanArray, isBooleanArray, Uint8Array],
];

/** Another library's array over the same memory. */
function lookAlike({ constructor: { name }, BYTES_PER_ELEMENT, buffer, byteOffset, length }) {
  return { constructor: { name }, BYTES_PER_ELEMENT, buffer, byteOffset, length };
}

test('each kind of array is known by its shape, and nothing else passes for it', (t) => {
  for (const [Type, is] of KINDS) {
    for (const [Other] of KINDS) {
      for (const x of [new Other(1), new (class extends Other {})(1), lookAlike(new Other(1))])
        t.equal(is(x), Other === Type);
    }
    const nameless = Object.assign(Object.create(null), { BYTES_PER_ELEMENT: Type.BYTES_PER_ELEMENT });
    for (const x of [undefined, null, 1, 'a', [], new Float64Array(2), new Uint8Array(2), nameless, Type])
      t.equal(is(x), false);
  }
});

test('storageOf views exactly the memory of the array', (t) => {
  for (const [Type, , Storage] of KINDS) {
    const x = new Type(5).subarray(1, 4);
    const held = storageOf(x);
    t.equal(storageOf(x), held, 'no new view');
    const others = [undefined, held, new Storage(x.buffer), x.buffer].map((_buffer) => ({ ...lookAlike(x), _buffer }));
    for (const view of [x, ...others].map(storageOf)) {
      same(
        t,
        [view.constructor, view.buffer, view.byteOffset, view.byteLength],
        [Storage, x.buffer, x.byteOffset, x.byteLength],
      );
    }
  }
});

test('isComplexLike needs two numeric parts', (t) => {
  t.ok(isComplexLike({ re: NaN, im: 0 }));
  for (const value of [undefined, null, 1, [1, 2], { re: 1 }, { re: '1', im: 2 }]) t.equal(isComplexLike(value), false);
});
