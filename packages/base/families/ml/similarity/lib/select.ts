import { clearHeaps, offer, sortHeaps } from './heap.js';
import type { SelectionKernels } from './kernels.js';

export const selectionLoops: SelectionKernels = {
  select(d, { data, count, stride }, sign, k, keys, indices) {
    clearHeaps(keys, indices);
    for (let i = 0, root = 0; i < count; i++, root += k) {
      const start = i * stride;
      // The last k go first, or else each element of a rising row would displace another.
      for (let j = d - k; j < d; j++) offer(k, keys, indices, root, data[start + j] * sign, j);
      for (let j = 0, worst = keys[root]; j < d - k; j++) {
        const key = data[start + j] * sign;
        if (key > worst) continue;
        offer(k, keys, indices, root, key, j);
        worst = keys[root];
      }
    }
    sortHeaps(count, k, keys, indices);
  },
};
