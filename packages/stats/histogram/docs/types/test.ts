import type { NDArray } from '@numlet/base-ndarray';
import histogram from '@numlet/stats-histogram';
import { expectTypeOf } from 'expect-type';

declare const matrix: NDArray<'uint8'>;
declare const complex: NDArray<'complex64'>;

expectTypeOf(histogram([1, null]).counts).toEqualTypeOf<Float64Array>();
expectTypeOf(histogram(matrix, { bins: 4, range: [0, 256], weights: matrix }).edges).toEqualTypeOf<Float64Array>();
histogram(matrix, { bins: [0, 1, 2] });
// @ts-expect-error no rule chooses the bins
histogram(matrix, { bins: 'auto' });
// @ts-expect-error complex numbers have no order
histogram(complex);
