// What a member is, whatever its distribution.
import type { Curve, Distribution, Member, Summary } from './read.ts';

interface Kind {
  what: string;
  notes: string[];
}

interface CurveKind extends Kind {
  /** The type in the core's types.ts, and the maker in its public.ts. */
  type: string;
  maker: string;
  methods: string[];
}

const DENSITY = {
  type: 'Density',
  maker: 'densityOf',
  methods: ['log'],
  notes: ['`.log` is the natural logarithm, which stays finite where the value underflows.'],
};

const LOG_DENSITY = {
  type: 'Plain',
  maker: 'logDensityOf',
  methods: [],
  notes: ['It stays finite where the value itself underflows.'],
};

/** The members that take an argument before the parameters. */
export const CURVES: Readonly<Record<Curve, CurveKind>> = {
  pdf: { ...DENSITY, what: 'probability density function' },
  logpdf: { ...LOG_DENSITY, what: 'natural logarithm of the density' },
  pmf: {
    ...DENSITY,
    what: 'probability mass function',
    notes: [...DENSITY.notes, 'It is 0 off the support, as between two counts.'],
  },
  logpmf: { ...LOG_DENSITY, what: 'natural logarithm of the mass function' },
  cdf: {
    what: 'cumulative distribution function',
    type: 'Cdf',
    maker: 'cdfOf',
    methods: ['upper', 'log'],
    notes: [
      '`cdf` is the probability of a value at most `x`, `.upper` that of one above `x`, and `.log` the natural logarithm of the first. Each keeps its digits in both tails.',
    ],
  },
  logcdf: {
    what: 'natural logarithm of the cdf',
    type: 'LogCdf',
    maker: 'logCdfOf',
    methods: ['upper'],
    notes: ['`.upper` is the logarithm of the probability of a value above `x`. Each keeps its digits in both tails.'],
  },
  quantile: {
    what: 'quantile function',
    type: 'Quantile',
    maker: 'quantileOf',
    methods: ['upper'],
    notes: [
      '`quantile` is the least value at which the cdf reaches the probability. `.upper` inverts `cdf.upper`, and so takes tails too small for 1 - p.',
      'It is NaN unless the probability is in [0, 1].',
    ],
  },
  mgf: {
    what: 'moment-generating function',
    type: 'Plain',
    maker: 'mgfOf',
    methods: [],
    notes: ['It is the mean of e^(`t` x). Where that diverges it is NaN, unless the distribution says otherwise.'],
  },
};

const SUMMARIES: Readonly<Record<Summary, Kind>> = {
  mean: { what: 'mean', notes: [] },
  median: { what: 'median', notes: [] },
  mode: { what: 'mode', notes: [] },
  variance: { what: 'variance', notes: [] },
  stdev: { what: 'standard deviation', notes: [] },
  skewness: { what: 'skewness', notes: [] },
  kurtosis: { what: 'excess kurtosis', notes: ['That of a normal distribution is 0.'] },
  entropy: {
    what: 'entropy',
    notes: ['It is in nats. That of a continuous distribution is the differential entropy.'],
  },
};

export const KINDS: Readonly<Record<Member, Kind>> = { ...CURVES, ...SUMMARIES };

export const isCurve = (member: Member): member is Curve => member in CURVES;

/** The names of a member's arguments. */
export function argumentsOf({ parameters, probability = 'p' }: Distribution, member: Member): string[] {
  if (!isCurve(member)) return parameters;
  return [member === 'quantile' ? probability : member === 'mgf' ? 't' : 'x', ...parameters];
}

/** The parameters as a signature has them, with `?` after one that may be left out. */
export function parametersOf({ parameters, optional }: Distribution): string[] {
  return parameters.map((name, k) => (optional !== undefined && k === parameters.length - 1 ? `${name}?` : name));
}
