import { allocateRaw, View } from '@numlet/base-ndarray';
import { copyInto } from '@numlet/base-traverse';
import { type Call, fillViews } from './lines.js';

/** A centred window is one that ends later. So the inputs are lengthened by gaps, and the first results are dropped. */
export function fillCentred(routine: string, call: Call, [out, ...inputs]: readonly View[], dim: number): void {
  const N = out.shape[dim];
  // A window that reaches further than the line is long takes in nothing more.
  const behind = Math.min(Math.floor(call.window / 2), N);
  const ahead = Math.min(Math.floor((call.window - 1) / 2), N);
  const longer = (): View => allocateRaw(routine, 'float64', out.shape.with(dim, N + ahead), inputs[0].order);
  const partOf = (view: View, start: number): View =>
    new View(view, out.shape, view.strides, start * view.strides[dim]);
  const padded = inputs.map((input) => {
    const view = longer();
    (view.data as Float64Array).fill(NaN);
    copyInto(partOf(view, 0), input);
    return view;
  });
  const results = longer();
  fillViews(
    { ...call, window: behind + ahead + 1, minCount: Math.min(call.minCount, N + 1) },
    [results, ...padded],
    dim,
  );
  copyInto(out, partOf(results, ahead));
}
