import { input, output, strided } from '../data.ts';
import type { Family } from '../family.ts';
import { job } from '../jobs.ts';

/** The operands of each routine, with the output last: x and y are data, m and n masks of them, and a digit a limit. */
const OPERANDS: Record<string, string> = {
  'ops/less': 'xym',
  'ops/equal': 'xym',
  'ops/is-nan': 'xm',
  'ops/is-finite': 'xm',
  'ops/and': 'mnm',
  'ops/not': 'mm',
  'ops/where': 'mxyx',
  'special/clamp': 'x01x',
  'special/min': 'xyx',
  'special/max': 'xyx',
  'special/floor': 'xx',
  'special/round': 'xx',
};

const LIMITS = [0.75, 1.25];

export default {
  jobs: Object.entries(OPERANDS).flatMap(([path, operands]) =>
    operands.includes('x')
      ? (['float64', 'float32'] as const).map((dtype) => job('masks', `math/${path}`, `${dtype}, 10^6`, 1e6, { dtype }))
      : [job('masks', `math/${path}`, 'bool, 10^6', 1e6)],
  ),
  peers: [],
  columns: [
    ['NumPy', 'NumPy', 'native'],
    ['NumPy, one thread', 'NumPy', 'one thread'],
    ['Our JavaScript', 'js', 'native'],
  ],
  entry(library, work, load) {
    if (library !== 'numlet') return null;
    const BooleanArray = load<new (buffer: ArrayBufferLike) => object>('array/bool');
    const operands = [...OPERANDS[work.path.replace('math/', '')]];
    const out = operands.pop() === 'm' ? new Uint8Array(work.n).fill(1) : output(work);
    const inputs = operands.map((letter) => {
      if (/\d/.test(letter)) return LIMITS[Number(letter)];
      const data = input(work, work.n, 'xm'.includes(letter) ? 0 : 7);
      return 'xy'.includes(letter) ? data : new BooleanArray(new Uint8Array(data.map((value) => +(value > 1))).buffer);
    });
    return {
      call: [load(work.path).assign, ...inputs, out instanceof Uint8Array ? new BooleanArray(out.buffer) : out],
      read: () => strided(out, work.shape, [1]),
    };
  },
} satisfies Family;
