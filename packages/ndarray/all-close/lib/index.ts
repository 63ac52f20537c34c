import { checkBoolean, checkNumber, rangeError } from '@numlet/base-check';
import { type Mistakes, readOptions } from '@numlet/base-input';
import { dtypeOfScalar, isComplexDType, scalarView, type View } from '@numlet/base-ndarray';
import { type ArrayInput, arrayOf, numbersIn } from '@numlet/base-operands';
import type { ComplexLike } from '@numlet/base-reinterpret';
import { type Block, broadcastShapes, broadcastTo, operand, search } from '@numlet/base-traverse';
import { ALL_DIMS } from '@numlet/base-traverse/internal';
import { areClose, areCloseComplex, type Tolerance } from './loop.js';

export interface Options {
  /** The distance allowed in proportion to |y|. By default 1e-5. */
  rtol?: number;
  /** The distance allowed besides that. By default 1e-8. */
  atol?: number;
  /** Whether NaN is close to NaN. By default it is not. */
  equalNaN?: boolean;
}

type Operand = ArrayInput | number | boolean | ComplexLike;

const MISTAKES: Mistakes = [
  [/^(reltol|abstol|tol|tolerance|eps|epsilon)$/, 'use rtol or atol'],
  [/^(nanequal|nansequal|equalnans|nanok)$/, 'use equalNaN'],
  [/^(axis|axes|dims?|keepdims)$/, 'this routine compares all elements'],
];

function checkBound(name: string, value: unknown): number {
  checkNumber('allClose', name, value);
  if (!(value >= 0 && value < Infinity)) throw rangeError('allClose', name, 'finite and at least 0', value);
  return value;
}

function toleranceOf(options: Options | undefined): Tolerance {
  options = readOptions('allClose', options, ['rtol', 'atol', 'equalNaN'], MISTAKES);
  const { rtol = 1e-5, atol = 1e-8, equalNaN = false } = options ?? {};
  checkBoolean('allClose', 'equalNaN', equalNaN);
  return { rtol: checkBound('rtol', rtol), atol: checkBound('atol', atol), equalNaN };
}

function inputOf(name: string, value: unknown): View {
  const dtype = dtypeOfScalar(value);
  const view =
    dtype === 'generic'
      ? numbersIn('allClose', name, arrayOf('allClose', name, value, 'a number, '))
      : scalarView(dtype, value);
  return view;
}

/** Whether |x - y| <= atol + rtol |y| for every pair of elements, once the two are broadcast. */
function allClose(x: Operand, y: Operand, options?: Options): boolean {
  const [a, b] = [inputOf('x', x), inputOf('y', y)];
  const tolerance = toleranceOf(options);
  const shape = broadcastShapes('allClose', a.shape, b.shape);
  const storage = isComplexDType(a.dtype) || isComplexDType(b.dtype) ? 'complex128' : 'float64';
  const loop = (storage === 'float64' ? areClose : areCloseComplex) as (
    ...args: [M: number, N: number, x: Block, y: Block, tolerance: Tolerance]
  ) => boolean;
  const answer = scalarView('bool', false);
  search(
    ALL_DIMS,
    answer,
    true,
    (M, N, far, first, second) => {
      if (!loop(M, N, first, second, tolerance)) far.data[far.offset] = 1;
    },
    operand(broadcastTo('allClose', 'x', a, shape), storage),
    operand(broadcastTo('allClose', 'y', b, shape), storage),
  );
  return answer.data[0] === 1;
}

export { allClose as default, allClose };
