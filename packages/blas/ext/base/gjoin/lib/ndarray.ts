import { typeError } from '@numlet/base-check';
import { accessorsOf, type Collection, checkVector, lengthOf } from '@numlet/base-strided';

/** Like the main form, with an offset after the stride. */
export function ndarray(
  N: number,
  separator: string,
  x: Collection<unknown>,
  strideX: number,
  offsetX: number,
): string {
  if (typeof separator !== 'string') throw typeError('gjoin', 'separator', 'a string', separator);
  checkVector('gjoin', 'x', lengthOf('gjoin', 'x', x), N, strideX, offsetX);
  const source = accessorsOf(x);
  let text = '';
  for (let i = 0; i < N; i++) {
    if (i > 0) text += separator;
    text += String(source.get(offsetX + i * strideX) ?? '');
  }
  return text;
}
