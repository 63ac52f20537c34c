import { isComplexDType, type View, write } from '@numlet/base-ndarray';

/** Sets every element of a new array, and returns it. */
export function filled(out: View, value: unknown): View {
  if (out.size === 0) return out;
  write(out, 0, value);
  const data = out.data as Float64Array;
  if (!isComplexDType(out.dtype)) data.fill(data[0]);
  else for (let done = 2; done < data.length; done *= 2) data.copyWithin(done, 0, done);
  return out;
}
