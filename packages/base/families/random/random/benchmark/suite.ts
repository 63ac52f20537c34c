import { bench } from '@numlet/benchmark';

/** Times N calls, adding the results so that none can be skipped. */
export function benchDraws(name: string, draw: () => number): void {
  bench(
    name,
    (N) => () => {
      let sum = 0;
      for (let i = 0; i < N; i++) sum += draw();
      return sum;
    },
    { sizes: [1e4] },
  );
}

/** Times a new array, and the filling of a float64 and of a float32 one. */
export function benchArray(
  name: string,
  generator: { (length: number): unknown; assign(out: Float64Array | Float32Array): unknown },
): void {
  bench(name, (N) => () => generator(N));
  for (const Kind of [Float64Array, Float32Array]) {
    bench(`${name}.assign, ${Kind.name}`, (N) => {
      const out = new Kind(N);
      return () => generator.assign(out);
    });
  }
}
