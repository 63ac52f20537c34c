import angle from '@numlet/math-special-angle';
import { testComplex } from '../../../../base/engine/elementwise/test/complex.ts';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(angle, (x) => (Number.isNaN(x) ? NaN : x < 0 || Object.is(x, -0) ? Math.PI : 0), { integers: 'float64' });
testComplex(angle, ({ re, im }) => Math.atan2(im, re), ['float64', 'float32']);
