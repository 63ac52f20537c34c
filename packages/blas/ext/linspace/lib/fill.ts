import type { View } from '@numlet/base-ndarray';
import { type Block, type Lanes, operand, perLane, traverse } from '@numlet/base-traverse';
import { spacingScale, spacingStep } from '@numlet/base-vectors';

type Numbers = Block<'float64' | 'complex128'>;

/** Fills lane i of a block, or with `parts` 2 the real or the imaginary part of it. */
function fillLane(
  lanes: Lanes,
  out: Numbers,
  i: number,
  parts: number,
  part: number,
  a: number,
  b: number,
  closed: boolean,
): void {
  const { N, start, length } = lanes;
  const { data } = out;
  const stride = parts * out.stride2;
  const first = parts * (out.offset + i * out.stride1) + part;
  const scale = spacingScale(a, b);
  const from = a / scale;
  const step = spacingStep(a, b, scale, closed ? length - 1 : length);
  for (let j = 0, index = first; j < N; j++, index += stride) data[index] = (from + (start + j) * step) * scale;
  if (start === 0) data[first] = a;
  if (closed && start + N === length) data[first + (N - 1) * stride] = b;
}

/** Fills each lane of `view` along `dims`. The other views have an element for each lane. */
export function fill(view: View, dims: number, from: View, to: View, endpoint: View, complex: boolean): void {
  const storage = complex ? 'complex128' : 'float64';
  const parts = complex ? 2 : 1;
  const round = view.dtype === 'float32' || view.dtype === 'complex64' ? Math.fround : Number;
  const out = operand(view, storage);
  const [a, b, closed] = [perLane(from, storage), perLane(to, storage), perLane(endpoint, 'bool')];
  const bound = (x: Numbers, i: number, part: number): number =>
    round(x.data[parts * (x.offset + i * x.stride1) + part]);
  traverse(
    dims,
    [out, a, b, closed],
    (lanes) => {
      while (lanes.next()) {
        for (let i = 0; i < lanes.M; i++) {
          const isClosed = closed.data[closed.offset + i * closed.stride1] !== 0;
          for (let part = 0; part < parts; part++)
            fillLane(lanes, out, i, parts, part, bound(a, i, part), bound(b, i, part), isClosed);
        }
      }
    },
    { sequence: 'memory' },
  );
}
