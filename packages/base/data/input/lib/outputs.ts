const divisorOf = (a: number, b: number): number => (b === 0 ? a : divisorOf(b, a % b));

/** Refuses an M by N output in which two elements are one, as the results would overwrite each other. */
export function checkDistinct(
  routine: string,
  name: string,
  M: number,
  N: number,
  stride1: number,
  stride2: number,
): void {
  const [down, across] = [Math.abs(stride1), Math.abs(stride2)];
  if (M <= 0 || N <= 0 || (across > 0 && down >= N * across) || (down > 0 && across >= M * down)) return;
  // The nearest two that coincide are across / d rows and down / d columns apart.
  const d = divisorOf(down, across);
  if (d === 0 ? M * N > 1 : across / d < M && down / d < N)
    throw new RangeError(
      `${routine}: the elements of ${name} must be distinct, but its strides are ${stride1} and ${stride2}`,
    );
}
