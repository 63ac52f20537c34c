// Runs a pass over arrays of any layout: the traversal engine makes the blocks, and an interpreter takes each.
import { allocateRaw, scalarView, type View } from '@numlet/base-ndarray';
import {
  type Block,
  broadcastTo,
  elementwise,
  keptShape,
  type Operand,
  operand,
  perLane,
  traverse,
} from '@numlet/base-traverse';
import { addon } from './addon.js';
import { interpret } from './interpreter.js';
import { type Job, runNatively, TYPES } from './native.js';
import { LEAST } from './program.js';

function runBlock(job: Job, M: number, N: number, inputs: readonly Block[], outputs: readonly Block[]): void {
  const kernels = addon.pick(M * N);
  if (!(kernels && 'pass' in kernels && runNatively(kernels, job, M, N, inputs, outputs)))
    interpret(kernels, job, M, N, inputs, outputs);
}

/** The interpreters convert typed arrays themselves, and leave the others to the engine. */
function inputsOf(routine: string, job: Job, views: readonly View[], shape: readonly number[]): Operand[] {
  return views.map((view) =>
    operand(
      broadcastTo(routine, 'the result', view, shape),
      TYPES[view.storage] === undefined ? job.arithmetic : view.storage,
    ),
  );
}

/** Writes the program's result to `out`. A plain array gets booleans if the result `isBoolean`. */
export function store(routine: string, job: Job, views: readonly View[], out: View, isBoolean: boolean): void {
  const { storage } = out;
  const isFloat = storage === 'float64' || storage === 'float32';
  const takesTruth = out.dtype === 'bool' || (isBoolean && out.dtype === 'generic');
  const outputs = [operand(out, isFloat ? storage : takesTruth ? 'bool' : job.arithmetic)];
  const inputs = inputsOf(routine, job, views, out.shape);
  elementwise((M: number, N: number, ..._: Operand[]) => runBlock(job, M, N, inputs, outputs), ...outputs, ...inputs);
}

const transposed = ({ storage, data, stride1, stride2, offset }: Block): Block => ({
  storage,
  data,
  stride1: stride2,
  stride2: stride1,
  offset,
});

/** The largest array, in whose order a pass goes. */
export function leadOf(views: readonly View[]): number {
  let lead = 0;
  for (let k = 1; k < views.length; k++) if (views[k].size > views[lead].size) lead = k;
  return lead;
}

/** Folds the lanes of `shape` along `dims`. It gives, for each sink in turn, the lanes' values and their errors. */
export function fold(
  routine: string,
  job: Job,
  views: readonly View[],
  shape: readonly number[],
  dims: number,
): View[] {
  const inputs = inputsOf(routine, job, views, shape);
  // The engine takes the shape from an operand, so a program that has none is lent one.
  const lead = inputs[leadOf(views)] ?? inputsOf(routine, job, [scalarView('float64', 0)], shape)[0];
  const results: View[] = [];
  for (const { kind } of job.program.sinks) {
    const [values, errors] = [0, 1].map(() => allocateRaw(routine, 'float64', keptShape(shape, dims), lead.view.order));
    if (kind === LEAST) (values.data as Float64Array).fill(Infinity);
    results.push(values, errors);
  }
  const outputs = results.map((view) => perLane(view, 'float64'));
  traverse(
    dims,
    [...outputs, lead, ...inputs.filter((x) => x !== lead)],
    (lanes) => {
      while (lanes.next()) {
        const { M, N } = lanes;
        // The interpreters go along rows, so the lanes become columns where they lie side by side.
        if (M > 1 && (N === 1 || (lead.stride1 !== 0 && Math.abs(lead.stride1) < Math.abs(lead.stride2))))
          runBlock(job, N, M, inputs.map(transposed), outputs.map(transposed));
        else runBlock(job, M, N, inputs, outputs);
      }
    },
    { wide: true },
  );
  return results;
}
