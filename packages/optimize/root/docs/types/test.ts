import root from '@numlet/optimize-root';
import { expectTypeOf } from 'expect-type';

expectTypeOf(root((x) => x - 1, [0, 2]).x).toEqualTypeOf<number>();
expectTypeOf(root(Math.cos, 1, { strict: false }).converged).toEqualTypeOf<boolean>();

// @ts-expect-error SciPy's name
root(Math.cos, 1, { xtol: 1 });
