import { same, test, throws } from '@numlet/testing';
import { draws, testStreams } from '../../random/test/suite.ts';

const NAMES = { mt19937: 'mt19937', minstd: 'minstd', minstdShuffle: 'minstd-shuffle' };

/** `sample(options, count)` gives the first draws of a routine whose `name` option chooses the algorithm. */
export function testChoice(label: string, form: 'integers' | 'normalized', sample): void {
  for (const [key, name] of Object.entries(NAMES)) {
    testStreams(`${label}, ${name}`, form === 'integers' ? key : `${key}.normalized`, (_, seed, count) =>
      sample({ name, seed }, count),
    );
  }
  test(`${label}: an unknown algorithm throws`, (t) => {
    for (const name of ['pcg64', 'toString', null])
      throws(t, () => sample({ name }, 1), TypeError, /options\.name must/);
  });
}

function testStates(label: string, make, next): void {
  // More than the words of a Mersenne Twister.
  const run = (generator): number[] => draws(() => next(generator), 700);
  const Kind = make().state.constructor;

  test(`${label}: seed and state replay a stream`, (t) => {
    const generator = make();
    const start = run(generator);
    same(t, run(make({ seed: generator.seed })), start, 'an unseeded generator shows its seed');
    const { state } = generator;
    const rest = run(generator);
    same(t, run(make({ state, seed: 1 })), rest, 'state wins over seed');
    for (const other of [generator, make({ seed: [5, 6] }), make({ state })]) {
      other.state = state;
      same(t, run(other), rest, 'state can be assigned');
      same(t, other.seed, generator.seed, 'and brings its seed');
    }
    const listed = make({ seed: Kind.of(5, 6) });
    t.deepEqual(
      [listed.seed, listed.seedLength, listed.stateLength, listed.byteLength],
      [Kind.of(5, 6), 2, state.length + 1, 4 * state.length + 4],
    );
  });

  test(`${label}: with copy false, generators share a state`, (t) => {
    const { state } = make({ seed: 9 });
    const [x, y, alone] = [make({ state, copy: false }), make({ copy: false }), make({ state })];
    y.state = state;
    same(t, [...run(x), ...run(y)], [...run(alone), ...run(alone)]);
    x.state = make({ seed: 3 }).state;
    same(t, run(y), run(make({ seed: 3 })));
  });

  test(`${label}: bad seeds and states throw, by name`, (t) => {
    for (const seed of [0, -1, 0.5, NaN, '1', null, 1n, [], [0], [1, 0.5], [1, '2'], {}])
      throws(t, () => make({ seed }), TypeError, /options\.seed/);
    for (const seed of [2 ** 32, [2 ** 32]]) throws(t, () => make({ seed }), RangeError, /options\.seed/);
    const { state } = make({ seed: 1 });
    for (const other of [[...state], Float64Array.from(state)])
      throws(t, () => make({ state: other }), TypeError, /options\.state must be an? (Ui|I)nt32Array/);
    const stuck = state.slice().fill(0, 3, 3 + state[2]);
    for (const bad of [
      new Kind(0),
      state.slice(0, -1),
      Kind.of(...state, 1),
      state.with(0, 2),
      state.with(2, 7),
      stuck,
    ]) {
      throws(t, () => make({ state: bad }), RangeError, /options\.state is not a state/);
      throws(t, () => Object.assign(make(), { state: bad }), RangeError, /state is not a state/);
    }
    throws(t, () => make({ copy: 1 }), TypeError, /options\.copy/);
    throws(t, () => make({ prng: Math.random }), TypeError, /no option prng/);
    throws(t, () => make(null), TypeError, /options must be an object/);
  });
}

export function testGenerator(key: string, f, NAME: string): void {
  testStreams(key, key, (_, seed, count) => draws(f.factory({ seed }), count));
  testStreams(`${key}.normalized`, `${key}.normalized`, (_, seed, count) =>
    draws(f.factory({ seed }).normalized, count),
  );
  testStates(key, f.factory, (generator) => generator());

  test(`${key}: it and its normalized describe one state`, (t) => {
    const copy = f.factory({ state: f.normalized.state });
    same(t, [f(), f.normalized(), f()], [copy(), copy.normalized(), copy()]);
    for (const stream of [f, f.normalized]) {
      const state = { type: f.state.constructor.name, data: [...f.state] };
      t.deepEqual(JSON.parse(JSON.stringify(stream)), { type: 'PRNG', name: NAME, state, params: [] });
      t.equal(stream.NAME, NAME);
      t.ok([1, 2, 3].map(stream).every((x) => x >= stream.MIN && x <= stream.MAX));
      throws(t, () => stream({ seed: 1 }), TypeError, /one draw takes no seed/);
    }
  });
}

export function testGeneratorArray(key: string, f): void {
  const label = `${key} array`;
  testStreams(label, key, (_, seed, count) => f.factory({ seed })(count));
  testStreams(`${label}, normalized`, `${key}.normalized`, (_, seed, count) => f.normalized(count, { seed }));
  testStates(label, f.factory, (generator) => generator(1)[0]);

  test(`${label}: every dtype holds the stream of its PRNG`, (t) => {
    const arrays = f.factory({ seed: 1, idtype: 'uint32', ndtype: { toString: () => 'float32' } });
    const one = f.factory({ seed: 1 }).PRNG;
    t.deepEqual(arrays(1030), Uint32Array.from(draws(one, 1030)));
    t.deepEqual(arrays.normalized(5), Float32Array.from(draws(one.normalized, 5)));
    t.deepEqual(arrays(2, { dtype: 'generic' }), draws(one, 2));
    t.deepEqual(arrays.assign([0, 0]), draws(one, 2));
    t.deepEqual(arrays.normalized.assign([0], { state: one.state }), [one.normalized()]);
  });

  test(`${label}: bad arguments throw, and the generator does not move`, (t) => {
    const { state } = f;
    throws(t, () => f(-1), TypeError, /length must/);
    for (const dtype of ['uint16', 'float32']) throws(t, () => f(1, { dtype }), RangeError, /holds the integers/);
    throws(t, () => f.normalized(1, { dtype: 'uint32' }), TypeError, /options\.dtype must/);
    throws(t, () => f.factory({ idtype: 'uint8' }), TypeError, /options\.idtype must/);
    throws(t, () => f.factory({ ndtype: 'int32' }), TypeError, /options\.ndtype must/);
    throws(t, () => f.factory({ dtype: 'uint32' }), TypeError, /use idtype or ndtype/);
    same(t, f.state, state);
  });
}
