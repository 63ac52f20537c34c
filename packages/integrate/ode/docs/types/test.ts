import type { NDArray } from '@numlet/base-ndarray';
import ode from '@numlet/integrate-ode';
import { expectTypeOf } from 'expect-type';

const spring = ode((_t, [x, v]) => [v, -x], [0, 1], [1, 0], { events: [(_t, [x]) => x] });
expectTypeOf(spring.y).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(spring.at(1)).toEqualTypeOf<number[]>();
expectTypeOf(ode((_t, y) => -y, [0, 1], 1).at(1)).toEqualTypeOf<number>();

// @ts-expect-error SciPy's name
ode((_t, y: number) => -y, [0, 1], 1, { method: 'RK45' });
