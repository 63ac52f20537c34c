// One definition for each generator, from which tools/derive/samplers writes its packages in random/base and random/array.

/** The core exports the algorithm under its name in capitals. */
export interface Generator {
  title: string;
  range: string;
  state: 'Uint32Array' | 'Int32Array';
  seed: string;
  notes: string[];
}

const MINSTD = {
  range: '1 to 2^31 - 2',
  state: 'Int32Array',
  seed: 'an integer from 1 to 2^31 - 2, or a list of integers of which only the first counts',
  notes: ['Its period is about 2^31, and a normalized draw has 31 bits. It is here to repeat old results.'],
} satisfies Partial<Generator>;

export default {
  minstd: { ...MINSTD, title: "Park and Miller's minimal standard generator" },
  'minstd-shuffle': {
    ...MINSTD,
    title: "Park and Miller's minimal standard generator, with Bays and Durham's shuffle",
  },
  mt19937: {
    title: 'the Mersenne Twister',
    range: '0 to 2^32 - 1',
    state: 'Uint32Array',
    seed: 'an integer from 1 to 2^32 - 1, or a list of integers, which are taken modulo 2^32',
    notes: [
      "A normalized draw has 53 bits, from two integers. For a seed that is a number, or a list of two or more, it is that of NumPy's `RandomState`.",
    ],
  },
} satisfies Record<string, Generator>;
