import fromNpz from '@numlet/ndarray-from-npz';
import { random, same, test } from '@numlet/testing';
import { valuesOf } from '@numlet/testing/ndarray';
import { ARCHIVES, READ, REFUSED } from '../../../base/families/ndarray/npy/test/files.ts';

/** What tools/tables/npy.py saved. */
const SAVED = JSON.stringify([
  ['x', 'int16', [2, 3, 2], [...Array(12).keys()]],
  ['温度', 'float64', [2], [1.5, 2.5]],
  ['__proto__', 'bool', [], [true]],
  ['a/b', 'generic', [2], ['p', 'qr']],
]);

const KINDS = ['stored', 'deflated', 'piped', 'commented', 'zip64'];

const contentsOf = (arrays) =>
  JSON.stringify(Object.entries(arrays).map(([name, x]) => [name, x.dtype, x.shape, valuesOf(x)]));

const outcome = (...args) => fromNpz(...args).then(contentsOf, String);

/** A copy with a field of 32 bits changed in the first entry of the directory. */
function withField(file, field, value) {
  const copy = file.slice();
  const view = new DataView(copy.buffer);
  view.setUint32(view.getUint32(file.length - 6, true) + field, value, true);
  return copy;
}

test('what NumPy wrote is read: stored, deflated, with Zip64 and with any names', async (t) => {
  for (const kind of KINDS) t.equal(await outcome(ARCHIVES[kind]), SAVED, kind);
  t.equal(await outcome(Uint8Array.of(9, ...ARCHIVES.stored).subarray(1)), SAVED);
  t.deepEqual(await fromNpz(REFUSED['empty npz'].buffer), {});
  same(t, (await fromNpz(ARCHIVES.zeros)).x.data, new Float64Array(2 ** 16));
});

test('an array that cannot be read is named, and can be left out', async (t) => {
  t.match(await outcome(ARCHIVES.mixed, { int64: 'round' }), /^TypeError: fromNpz: in 'pickled', an object dtype/);
  t.match(await outcome(ARCHIVES.mixed, { names: ['arr_0'] }), /^RangeError: fromNpz: in 'arr_0', element 0/);
  same(t, (await fromNpz(ARCHIVES.mixed, { names: ['arr_0'], int64: 'bigint' })).arr_0.data, [2n ** 53n + 1n]);
});

test('the limit holds for what an archive claims, and for what it holds', async (t) => {
  const size = 8 * 2 ** 16 + 128;
  t.match(await outcome(ARCHIVES.zeros, { maxBytes: size - 1 }), /^RangeError.*524416 bytes, but maxBytes is 524415/);
  t.equal((await fromNpz(ARCHIVES.zeros, { maxBytes: size })).x.length, 2 ** 16);
  const huge = withField(ARCHIVES.zeros, 24, 4e9);
  t.match(await outcome(huge), /^RangeError.*maxBytes is 1073741824/);
  t.match(await outcome(huge, { maxBytes: Infinity }), /cannot have the size that it claims/);
  for (const claim of [100, size + 1])
    t.match(await outcome(withField(ARCHIVES.zeros, 24, claim)), /does not inflate to its size/);
});

test('each fault is refused by its cause', async (t) => {
  const { stored, bzip2 } = ARCHIVES;
  for (const [args, cause] of [
    [[stored.with(190, 99)], /the checksum of 'x.npy' is wrong/],
    [[stored.with(30, 121)], /two names/],
    [[stored.subarray(0, -1)], /cut short/],
    [[withField(stored, 8, 1)], /encrypted/],
    [[withField(stored, 20, 2 ** 32 - 1)], /lacks its Zip64 field/],
    [[withField(stored, 20, 700)], /overlap/],
    [[bzip2], /the method 12/],
    [[READ[0].file], /use fromNpy/],
    [['x.npz'], /file's contents/],
    [[stored, { names: ['y'] }], /no array 'y'; its first are \['x'/],
    [[stored, { names: 'x' }], /an array of strings/],
    [[stored, { maxBytes: NaN }], /maxBytes/],
    [[stored, { int64: true }], /int64/],
    [[stored, { limit: 1 }], /use maxBytes/],
    [[stored, {}, 1], /after the options/],
  ]) {
    t.match(await outcome(...args), new RegExp(`^TypeError: fromNpz: .*${cause.source}`));
  }
});

test('a mangled archive gives the true arrays or one of our errors', async (t) => {
  const rand = random(29);
  const below = (n) => Math.floor(rand() * n);
  const wrong = [];
  let read = 0;
  for (let round = 0; round < 400; round++) {
    let file = ARCHIVES[KINDS[round % KINDS.length]].slice();
    for (let edits = 1 + below(2); edits > 0; edits--) {
      const at = below(file.length);
      const kind = below(8);
      if (kind === 0) file = Uint8Array.of(...file.subarray(0, at), ...file.subarray(at + below(40)));
      else if (kind < 4) file.fill(kind === 1 ? 0 : 255, at, at + 1 + below(8));
      else file[at] ^= 1 << below(8);
    }
    const found = await outcome(file);
    if (found === SAVED) read++;
    else if (!/^(Type|Range)Error: fromNpz: /.test(found)) wrong.push(`round ${round}: ${found}`);
  }
  t.deepEqual(wrong, []);
  t.ok(read > 20 && read < 300, `both outcomes are tried: ${read} were read`);
});
