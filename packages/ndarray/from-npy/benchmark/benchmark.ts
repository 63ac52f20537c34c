import { bench, values } from '@numlet/benchmark';
import fromNpy from '@numlet/ndarray-from-npy';
import toNpy from '@numlet/ndarray-to-npy';

bench('fromNpy, shared', (size) => {
  const bytes = toNpy(values(size));
  return () => fromNpy(bytes);
});

bench('fromNpy, misaligned', (size) => {
  const file = toNpy(values(size));
  const bytes = new Uint8Array(file.length + 1).subarray(1);
  bytes.set(file);
  return () => fromNpy(bytes);
});
