import { fc, property, SPECIALS, same, test, throws } from '@numlet/testing';

export const viaJSON = (acc) => JSON.parse(JSON.stringify(acc));

const anyNumber = fc.oneof(fc.constantFrom(...SPECIALS), fc.double(), fc.double({ min: -9, max: 9, noNaN: true }));
const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
const plain = fc.integer({ min: -999, max: 999 }).map((n) => 1e6 + n / 7);
export const streams = fc.oneof(...[anyNumber, finite, plain].map((x) => fc.array(x, { maxLength: 16, size: 'max' })));

/** The data from which each kind's three stored states were made. */
export const STORED = [
  [1e9 + 0.1, 1e9 + 0.7, 1e9 - 2, 1e9 + 1, 1e9],
  [3e200, -1e200, 0, 5e199, 7e200],
  [-0, Infinity, NaN],
];

/** A state with the checksum that the format defines. */
export function signed(state) {
  const text = [state.kind, ...state.args, state.count, ...state.values].map((item) => `${item},`).join('');
  const checksum = [...text].reduce((hash, c) => Math.imul(hash ^ c.charCodeAt(0), 16777619) >>> 0, 2166136261);
  return { ...state, checksum };
}

/** `read` gives an accumulator's result, and `forgeries` the changes to a state that no checksum makes good. */
export function testCheckpoints(kind, factory, { make, stored, read = (acc) => acc(), forgeries = () => [] }) {
  const onward = (acc, stream) => [read(acc), ...stream.flatMap((x) => [acc(x), read(acc)]), JSON.stringify(acc)];

  test(`${kind} resumes bit for bit from a checkpoint`, (t) => {
    const claim = (before, after) => {
      const acc = make();
      for (const x of before) acc(x);
      const resumed = onward(factory.fromJSON(viaJSON(acc)), after);
      return onward(acc, after).every((value, i) => Object.is(value, resumed[i]));
    };
    property(t, fc.property(streams, streams, claim), 60);
  });

  test(`${kind} opens the stored states of version 1, and goes on as the stream would have`, (t) => {
    const states = stored.filter((state) => state.kind === kind);
    for (const [i, stream] of STORED.entries()) {
      const [resumed, fresh] = [factory.fromJSON(states[i]), make()];
      t.deepEqual(resumed.toJSON(), states[i]);
      for (const x of stream) fresh(x);
      same(t, onward(resumed, [1e9, 3]), onward(fresh, [1e9, 3]));
    }
  });

  test(`${kind} refuses a foreign or damaged state`, (t) => {
    const state = stored.find((each) => each.kind === kind);
    t.deepEqual(signed(state), state);
    throws(t, () => factory.fromJSON(null), TypeError, /state must be an object/);
    throws(t, () => factory.fromJSON({ ...state, kind: 'other' }), TypeError, /state.kind must be/);
    throws(t, () => factory.fromJSON({ ...state, version: 2 }), RangeError, /state.version must be 1/);
    throws(t, () => factory.fromJSON({ ...state, count: 4 }), TypeError, `${kind}: state is damaged`);
    for (const change of [{ values: state.values.slice(1) }, { args: [0.5, 0.5] }, ...forgeries(state)])
      throws(t, () => factory.fromJSON(signed({ ...state, ...change })), TypeError, `${kind}: state is damaged`);
  });
}
