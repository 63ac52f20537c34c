import minimize from '@numlet/optimize-minimize';
import { expectTypeOf } from 'expect-type';

expectTypeOf(minimize((x) => x * x, 1, { bounds: [0, null] }).x).toEqualTypeOf<number>();
expectTypeOf(minimize(([x, y]) => x * y, [1, 2], { gradient: ([x, y]) => [y, x] }).x).toEqualTypeOf<number[]>();

// @ts-expect-error no such method
minimize(Math.cos, 1, { method: 'CG' });
