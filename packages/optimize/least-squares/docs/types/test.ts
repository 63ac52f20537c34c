import leastSquares from '@numlet/optimize-least-squares';
import { expectTypeOf } from 'expect-type';

expectTypeOf(leastSquares(([a]) => [a - 1], [0], { jacobian: () => [[1]] }).params).toEqualTypeOf<number[]>();

// @ts-expect-error the residuals are a list
leastSquares(([a]) => a, [0]);
