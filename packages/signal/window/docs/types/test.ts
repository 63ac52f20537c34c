import taper from '@numlet/signal-window';
import { expectTypeOf } from 'expect-type';

expectTypeOf(taper('hann', 4, { symmetric: true }).data).toEqualTypeOf<Float64Array>();

// @ts-expect-error there is no such window
taper('hanning', 4);
