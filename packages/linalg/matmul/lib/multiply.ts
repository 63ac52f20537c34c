import { isFloat32Array } from '@numlet/base-check';
import { addon, productFloat32, productFloat64 } from '@numlet/base-gemm';
import { allocateRaw, type DType, stridesOf, View } from '@numlet/base-ndarray';
import { copyInto } from '@numlet/base-traverse';

/** About how many elements of a large operand are converted at once. */
const SLAB = 2 ** 17;

/** Up to so many float64 vectors, reading a float32 matrix for each is quicker than converting it. */
const FEW_VECTORS = 4;

function storedAs(dtype: DType, view: View): View {
  if (view.storage === dtype) return view;
  const copy = allocateRaw('matmul', dtype, view.shape, view.order);
  copyInto(copy, view);
  return copy;
}

/** The stride of an operand along dimension d of a stack of `depth` dimensions: 0 where it is repeated. */
function stackStride({ shape, strides }: View, d: number, depth: number): number {
  const own = d - depth + shape.length - 2;
  return own >= 0 && shape[own] > 1 ? strides[own] : 0;
}

/** out = a b + beta out, where all three have one storage. */
function accumulate(out: View, a: View, b: View, beta: number): void {
  const product = out.dtype === 'float32' ? productFloat32 : productFloat64;
  const [rankA, rankB] = [a.shape.length, b.shape.length];
  const depth = Math.max(rankA, rankB, 2) - 2;
  const M = rankA > 1 ? a.shape[rankA - 2] : 1;
  const N = rankB > 1 ? b.shape[rankB - 1] : 1;
  const visit = (d: number, offsetA: number, offsetB: number, offsetOut: number): void => {
    if (d === depth) {
      // biome-ignore format: the three operands, side by side
      product(
        M, N, a.shape[rankA - 1], 1,
        a.data as Float64Array, rankA > 1 ? a.strides[rankA - 2] : 1, a.strides[rankA - 1], offsetA,
        b.data as Float64Array, b.strides[Math.max(rankB - 2, 0)], rankB > 1 ? b.strides[rankB - 1] : 1, offsetB,
        beta, out.data as Float64Array, rankA > 1 ? out.strides[depth] : 1, rankB > 1 ? (out.strides.at(-1) as number) : 1, offsetOut,
      );
      return;
    }
    const [stepA, stepB] = [stackStride(a, d, depth), stackStride(b, d, depth)];
    for (let i = 0; i < out.shape[d]; i++)
      visit(d + 1, offsetA + i * stepA, offsetB + i * stepB, offsetOut + i * out.strides[d]);
  };
  visit(0, a.offset, b.offset, out.offset);
}

/** The view with a dimension of length 1 before dimension d. */
const widened = (x: View, d: number): View =>
  new View(x, x.shape.toSpliced(d, 0, 1), x.strides.toSpliced(d, 0, 0), x.offset);

/** The result and the operands as stacks of matrices, all of one rank. */
function asStacks(out: View, a: View, b: View): View[] {
  if (b.shape.length === 1) return asStacks(widened(out, out.shape.length), a, widened(b, 1));
  if (a.shape.length === 1) return asStacks(widened(out, out.shape.length - 1), widened(a, 0), b);
  const raised = (x: View): View => (x.shape.length < out.shape.length ? raised(widened(x, 0)) : x);
  return [out, raised(a), raised(b)];
}

function transposed(x: View): View {
  const exchanged = (list: readonly number[]): number[] => [...list.slice(0, -2), ...list.slice(-2).reverse()];
  return new View(x, exchanged(x.shape), exchanged(x.strides), x.offset);
}

/** Part of dimension d. A dimension of length 1 is repeated, and so stays whole. */
function partOf(x: View, d: number, start: number, length: number): View {
  return x.shape[d] === 1 ? x : new View(x, x.shape.with(d, length), x.strides, x.offset + start * x.strides[d]);
}

/** Multiplies one float32 matrix, where it lies, by each of a few float64 columns. Returns whether the addon could. */
function multiplyMixed(out: View, a: View, b: View): boolean {
  const [M, K] = a.shape;
  if (a.shape.length > 2 || !isFloat32Array(a.data) || b.shape[1] > FEW_VECTORS) return false;
  const mixed = addon.pick(a.size)?.mixed;
  if (!mixed) return false;
  const x = allocateRaw('matmul', 'float64', [K, 1]);
  const y = M === 1 || out.strides[0] === 1 ? undefined : allocateRaw('matmul', 'float64', [M, 1]);
  for (let j = 0; j < b.shape[1]; j++) {
    const column = partOf(out, 1, j, 1);
    const { data, offset } = y ?? column;
    copyInto(x, partOf(b, 1, j, 1));
    const [vector, sums] = [x.data, data] as Float64Array[];
    if (!mixed(M, K, a.data, a.strides[0], a.strides[1], a.offset, vector, 1, 0, sums, 1, offset)) return false;
    if (y) copyInto(column, y);
  }
  return true;
}

/** Converts a, which is large, a slab at a time, by cutting its longest dimension. */
function multiplyBySlabs(out: View, a: View, b: View): void {
  const last = a.shape.length - 1;
  const length = Math.max(...a.shape);
  const d = a.shape.indexOf(length);
  const most = Math.ceil((SLAB * length) / a.size);
  const order = Math.abs(a.strides[last - 1]) < Math.abs(a.strides[last]) ? 'column-major' : 'row-major';
  const buffer = allocateRaw('matmul', out.dtype, a.shape.with(d, most), order);
  for (let start = 0; start < length; start += most) {
    const count = Math.min(most, length - start);
    const part = partOf(a, d, start, count);
    const slab = new View(buffer, part.shape, stridesOf(part.shape, order), 0);
    copyInto(slab, part);
    if (d === last) accumulate(out, slab, partOf(b, last - 1, start, count), +(start > 0));
    else accumulate(partOf(out, d, start, count), slab, d === last - 1 ? b : partOf(b, d, start, count), 0);
  }
}

/** Fills `out`, which holds floats and is apart from the operands, with their product. */
export function multiply(out: View, x: View, y: View): void {
  if (out.size === 0) return;
  const large = x.size >= y.size ? x : y;
  if (large.storage === out.dtype || large.size <= SLAB) {
    accumulate(out, storedAs(out.dtype, x), storedAs(out.dtype, y), 0);
    return;
  }
  // The larger operand is never converted whole. Transposing the product puts it on the left.
  const [result, left, right] = asStacks(out, x, y);
  const [c, a, small] = x.size >= y.size ? [result, left, right] : [result, right, left].map(transposed);
  const b = storedAs(out.dtype, small);
  if (out.dtype === 'float32' || !multiplyMixed(c, a, b)) multiplyBySlabs(c, a, b);
}
