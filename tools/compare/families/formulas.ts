import { input, output, strided } from '../data.ts';
import type { Family } from '../family.ts';
import { job } from '../jobs.ts';

const ARITHMETIC = '2*a + 3*b*c - a/b';
const FUNCTIONS = 'exp(-a*a/2) * sin(b) + sqrt(c)';
const SCORES = '(a - mean(a)) / stdev(a)';
const SOFTMAX = 'e = exp(a - max(a)); e / sum(e)';

/** The layout is the text, and `inPlace` asks for `assign`. */
const jobOf = (text: string, n: number, more = {}) => job('formulas', 'math/evaluate', text, n, more);

export default {
  jobs: [
    jobOf(ARITHMETIC, 1e6),
    jobOf(ARITHMETIC, 1e4, { inPlace: true }),
    jobOf(ARITHMETIC, 1e4),
    jobOf(ARITHMETIC, 100),
    jobOf(FUNCTIONS, 1e6),
    jobOf(SCORES, 1e6, { shape: [1e5, 10], dim: 0 }),
    jobOf(SOFTMAX, 1e6, { shape: [1e3, 1e3], dim: 1 }),
    jobOf('tan(a) * b + c', 1e6),
  ],
  peers: [],
  columns: [
    ['NumPy', 'NumPy', 'native'],
    ['numexpr', 'numexpr', 'native'],
    ['NumPy, one thread', 'NumPy', 'one thread'],
    ['Our JavaScript', 'js', 'native'],
  ],
  label({ layout, shape, dim, inPlace }) {
    const size = shape.map((n) => `10^${Math.log10(n)}`).join(' by ');
    return `\`${layout}\`, ${size}${dim === null ? '' : `, dim ${dim}`}${inPlace ? ', with assign' : ''}`;
  },
  entry(library, work, load) {
    if (library !== 'numlet') return null;
    const { layout, n, shape, dim } = work;
    const evaluate = load(work.path);
    const [a, b, c] = [0, 7, 14].map((skip) => input(work, n, skip));
    const read = (result: unknown) =>
      strided(dim === null ? (result as Float64Array) : (result as { data: Float64Array }).data, [n], [1]);
    if (dim !== null) return { call: [evaluate, layout, { a: load('ndarray/array')(a, { shape }) }, { dim }], read };
    return {
      call: work.inPlace ? [evaluate.assign, layout, { a, b, c }, output(work)] : [evaluate, layout, { a, b, c }],
      read,
    };
  },
} satisfies Family;
