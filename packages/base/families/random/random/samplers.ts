// One definition for each sampler, from which tools/derive/samplers writes its packages in random/base and random/array.

/**
 * For a sampler named `negativeBinomial`, its core exports `NEGATIVE_BINOMIAL` and `drawNegativeBinomial`, and its
 * pinned streams, whose first gives the examples, are under that name in its fixtures or in base/random's.
 */
export interface Sampler {
  /** The name of the routine, if that is not the last part of its path in camel case. */
  name?: string;
  parameters: string[];
  /** What is drawn from, in a sentence. */
  title: string;
  /** What valid parameters satisfy. */
  domain: string;
  notes?: string[];
  /** For a distribution of integers, the bounds that an integer output must hold: an export of the core, or a function. */
  support?: string;
  /** Whether it draws integers from its `prng`. */
  words?: true;
  /** Whether base/random-fill has a kernel for it. Its array package then has a C header too. */
  kernel?: true;
  /** An export of base/random-fill that replaces the plain loop. */
  fill?: string;
  /** An export of the core that rounds a draw to float32. */
  narrow?: string;
}

export default {
  'discrete-uniform': {
    parameters: ['a', 'b'],
    title: 'the integers from a to b inclusive, each equally likely',
    domain: 'a <= b and both are integers below 2^53 in magnitude',
    notes: [
      'There is no bias, however wide the range.',
      'An integer or float32 array must hold every integer from a to b.',
    ],
    support: '(a, b) => [a, b]',
    words: true,
  },
  normal: {
    parameters: ['mu', 'sigma'],
    title: 'the normal distribution of mean mu and standard deviation sigma',
    domain: 'sigma > 0 and mu is not NaN',
    notes: [
      'Each value is the normal quantile of one uniform draw, so it lies within 8.3 standard deviations of the mean.',
    ],
    kernel: true,
    fill: 'fillNormal',
  },
  uniform: {
    parameters: ['a', 'b'],
    title: 'the uniform distribution on [a, b)',
    domain: 'a < b',
    notes: [
      '`b` is never drawn, even where rounding would reach it, and `b - a` may overflow.',
      'The values of a float32 array stay in [a, b) too, if any float32 lies there.',
    ],
    kernel: true,
    fill: 'fillUniform',
    narrow: 'narrowUniform',
  },
} satisfies Record<string, Sampler>;
