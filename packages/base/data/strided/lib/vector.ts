import { checkInteger, rangeError } from '@numlet/base-check';

/** A zero stride puts no bound on the count, so this one keeps a loop from running for days. */
export const MAX_REPEATS = 0x1_0000_0000;

/** The offset at which the main form starts: with a negative stride, the far end. */
export function startOf(N: number, stride: number): number {
  return stride < 0 ? (1 - N) * stride : 0;
}

/** The error for an access that spans the indices `low` to `high`. `what` lists the arguments that led there. */
export function extentError(
  routine: string,
  name: string,
  length: number,
  low: number,
  high: number,
  what: string,
): RangeError {
  return new RangeError(
    low < 0
      ? `${routine}: ${name} would be indexed at ${low} for ${what}`
      : `${routine}: ${name} needs ${high + 1} element${high === 0 ? '' : 's'} for ${what}, but has ${length}`,
  );
}

/** `out` and 'stride' give `strideOut`. */
export function argumentName(kind: string, array: string): string {
  return kind + array[0].toUpperCase() + array.slice(1);
}

// Apart from the checks below, which must stay small enough to be inlined.
function explain(
  routine: string,
  name: string,
  length: number,
  count: string,
  N: number,
  stride: number,
  ...offset: number[]
): void {
  checkInteger(routine, count, N);
  checkInteger(routine, argumentName('stride', name), stride);
  const first = offset.length > 0 ? offset[0] : startOf(N, stride);
  checkInteger(routine, argumentName('offset', name), first);
  if (N <= 0) return;
  const last = first + (N - 1) * stride;
  const [low, high] = [Math.min(first, last), Math.max(first, last)];
  if (low < 0 || high >= length) {
    const given = offset.length > 0 ? `, ${argumentName('offset', name)}=${first}` : '';
    throw extentError(
      routine,
      name,
      length,
      low,
      high,
      `${count}=${N}, ${argumentName('stride', name)}=${stride}${given}`,
    );
  }
  if (stride === 0 && N > MAX_REPEATS) throw rangeError(routine, count, 'at most 2^32 with a zero stride', N);
}

/**
 * Checks the `N`, stride and offset of an `.ndarray` call against the array's length. With N <= 0 nothing is reached.
 * `count` is the routine's name for N.
 */
export function checkVector(
  routine: string,
  name: string,
  length: number,
  N: number,
  stride: number,
  offset: number,
  count = 'N',
): void {
  if (Number.isInteger(N) && Number.isInteger(stride) && Number.isInteger(offset)) {
    const last = offset + (N - 1) * stride;
    if (offset >= 0 && last >= 0 && offset < length && last < length && N <= length) return;
  }
  explain(routine, name, length, count, N, stride, offset);
}

/** Checks the `N` and stride of a call in the main form, and returns the offset at which it starts. */
export function checkStrided(routine: string, name: string, length: number, N: number, stride: number): number {
  if (!(Number.isInteger(N) && Number.isInteger(stride) && N <= length && (N - 1) * Math.abs(stride) < length)) {
    explain(routine, name, length, 'N', N, stride);
  }
  return startOf(N, stride);
}
