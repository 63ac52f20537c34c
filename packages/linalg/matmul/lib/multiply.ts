import { productFloat32, productFloat64 } from '@numlet/base-gemm';
import { allocateRaw, type DType, type View } from '@numlet/base-ndarray';
import { copyInto } from '@numlet/base-traverse';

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

/** Fills `out`, which holds floats and is apart from the operands, with their product. */
export function multiply(out: View, x: View, y: View): void {
  if (out.size === 0) return;
  const a = storedAs(out.dtype, x);
  const b = storedAs(out.dtype, y);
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
        0, out.data as Float64Array, rankA > 1 ? out.strides[depth] : 1, rankB > 1 ? (out.strides.at(-1) as number) : 1, offsetOut,
      );
      return;
    }
    const [stepA, stepB] = [stackStride(a, d, depth), stackStride(b, d, depth)];
    for (let i = 0; i < out.shape[d]; i++)
      visit(d + 1, offsetA + i * stepA, offsetB + i * stepB, offsetOut + i * out.strides[d]);
  };
  visit(0, a.offset, b.offset, out.offset);
}
