import BooleanArray from '@numlet/array-bool';
import { bench, values } from '@numlet/benchmark';
import gcusome from '@numlet/blas-ext-base-gcusome';

// Half the elements are true, so the turn comes half way.
for (const Type of [BooleanArray, Uint8Array, Array]) {
  const prepare = (N) => {
    const [x, out] = [0, 1].map(() => Type.from(values(N), (value) => value > 0));
    return () => gcusome(N, N >> 2, x, 1, out, 1);
  };
  bench(`gcusome, ${Type.name}`, prepare, Type === Array ? {} : { routine: gcusome });
}
