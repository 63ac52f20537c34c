const BLOCK = 512;

/** At this scale no square of a finite deviation overflows. */
const TINY = 2 ** -600;

/**
 * The sum of squared deviations of N > 0 elements, over `divisor`. Each block is centred on a pivot next to its own
 * mean, and blocks are merged by Chan's formula. The mean is held as pivot + rest, so an offset costs no digits.
 */
export function variance(
  N: number,
  x: ArrayLike<number>,
  stride: number,
  offset: number,
  divisor: number,
  scale: number,
): number {
  const factor = +scale;
  let origin = 0;
  let rest = 0;
  let squares = 0;
  let error = 0;
  for (let done = 0, start = offset - stride; done < N; done += BLOCK, start += BLOCK * stride) {
    const n = Math.min(BLOCK, N - done);
    const first = x[start + stride] * factor;
    let shift = 0;
    let ix = start;
    let left = n;
    // A missing element makes the pivot NaN, and so the result.
    for (; left >= 4; left -= 4) {
      const a = (x[(ix += stride)] ?? NaN) * factor - first + ((x[(ix += stride)] ?? NaN) * factor - first);
      shift += a + ((x[(ix += stride)] ?? NaN) * factor - first + ((x[(ix += stride)] ?? NaN) * factor - first));
    }
    for (; left > 0; left--) shift += (x[(ix += stride)] ?? NaN) * factor - first;
    const pivot = first + shift / n;
    let linear = 0;
    let square = 0;
    for (left = n, ix = start; left >= 4; left -= 4) {
      const a = x[(ix += stride)] * factor - pivot;
      const b = x[(ix += stride)] * factor - pivot;
      const c = x[(ix += stride)] * factor - pivot;
      const d = x[(ix += stride)] * factor - pivot;
      linear += a + b + (c + d);
      square += a * a + b * b + (c * c + d * d);
    }
    for (; left > 0; left--) {
      const a = x[(ix += stride)] * factor - pivot;
      linear += a;
      square += a * a;
    }
    const mean = linear / n;
    let term = square - linear * mean;
    if (done === 0) {
      origin = pivot;
      rest = mean;
    } else {
      const gap = pivot - origin + (mean - rest);
      const step = gap * (n / (done + n));
      rest += step;
      term += gap * step * done;
    }
    const next = squares + term;
    error += term - (next - squares);
    squares = next;
  }
  // Only where squares underflow can the difference above come out below 0.
  const result = Math.max(squares + error, 0) / divisor;
  if (scale !== 1) return result / scale / scale;
  return Number.isFinite(result) ? result : variance(N, x, stride, offset, divisor, TINY);
}
