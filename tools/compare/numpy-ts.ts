// numpy-ts has no output arguments, so it allocates; each result is disposed of at once, as its manual advises.
import { input, scalar, type Values } from './data.ts';
import type { Entry, Library } from './entries.ts';
import type { Job } from './jobs.ts';

interface Tensor {
  shape: number[];
  T: Tensor;
  get(subscripts: number[]): unknown;
  reshape(...shape: number[]): Tensor;
  slice(...slices: string[]): Tensor;
  dispose(): void;
}

type Np = Record<string, (...args: unknown[]) => Tensor>;

let configured = false;

function read(result: unknown): Values {
  if (typeof result !== 'object') return scalar(result);
  const x = result as Tensor;
  const [rows = 1, columns = 1] = x.shape;
  return { length: rows * columns, at: (i) => x.get([Math.floor(i / columns), i % columns].slice(0, x.shape.length)) };
}

export function numpyTsEntry(library: Library, job: Job): Entry | null {
  const np = library.load<Np>('');
  if (!configured) np.configureWasm({ maxMemory: 2 ** 30 });
  configured = true;
  const { name, shape, stride, dim } = job;
  const held: Tensor[] = [];
  const keep = (x: Tensor): Tensor => held[held.push(x) - 1];
  const tensor = (skip: number, dims: number[]): Tensor => {
    const values = input(job, dims.reduce((a, b) => a * b) * stride, skip);
    const flat = keep(np.zeros([values.length], job.dtype));
    (flat as unknown as { data: Float64Array }).data.set(values);
    if (dims.length === 1) return stride === 1 ? flat : keep(flat.slice('::2'));
    if (job.order === 'column-major') return keep(keep(flat.reshape(dims[1], dims[0])).T);
    const rows = keep(flat.reshape(dims[0], dims[1] * stride));
    return stride === 1 ? rows : keep(rows.slice(':', '::2'));
  };
  const axis = dim ?? undefined;
  const fn = job.family === 'strided' ? name.slice(1) : name;
  // Its vander overlooks the stride of a view.
  const isVander = job.family === 'vander' && job.order === 'row-major' && stride === 1;
  if (
    job.family === 'moving' ||
    !(isVander || /^(dot|sum|mean|variance|min|max|abs|sqrt|add|subtract|multiply|divide)$/.test(fn))
  )
    return null;
  const x = tensor(0, isVander ? [shape[0]] : shape);
  const y = job.traffic[1] > 0 ? tensor(7, shape) : undefined;
  const compute = isVander ? () => np.vander(x, shape[1], true) : () => np[fn](x, y ?? axis);
  let last: Tensor | undefined;
  const call = (): Tensor => {
    last?.dispose?.();
    last = compute();
    return last;
  };
  const release = (): void => {
    for (const item of [last, ...held]) item?.dispose?.();
  };
  if (fn !== 'variance') return { call: [call], read, release };
  // Its variance of a whole array overlooks `ddof`, so the correction is applied here, outside the timing.
  const count = dim === null ? job.n : shape[dim];
  const corrected = (result: unknown): Values => {
    const { length, at } = read(result);
    return { length, at: (i) => (Number(at(i)) * count) / (count - 1) };
  };
  return { call: [call], read: corrected, release };
}
