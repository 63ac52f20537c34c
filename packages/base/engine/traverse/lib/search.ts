import type { Block } from '@numlet/base-blocks';
import type { View } from '@numlet/base-ndarray';
import { type Operand, perLane } from './operand.js';
import { traverse } from './traverse.js';

/**
 * A reduction to whether each lane has a hit, or with `negate` has none. The loop sets the byte of each lane in which
 * it finds one, and the search stops once all the lanes at hand have one.
 */
export function search<T extends Operand[]>(
  dims: number,
  out: View,
  negate: boolean,
  loop: (M: number, N: number, found: Block<'bool'>, ...blocks: NoInfer<[...T]>) => void,
  ...inputs: T
): void {
  const found = perLane(out, 'bool');
  traverse(
    dims,
    [found, ...inputs],
    (lanes) => {
      const { M } = lanes;
      const { data, offset, stride1 } = found;
      for (let i = 0; i < M; i++) data[offset + i * stride1] = 0;
      for (let open = 0; open < M && lanes.next(); ) {
        loop(M, lanes.N, found, ...inputs);
        while (open < M && data[offset + open * stride1]) open++;
      }
      for (let i = 0; negate && i < M; i++) data[offset + i * stride1] ^= 1;
    },
    { wide: true },
  );
}
