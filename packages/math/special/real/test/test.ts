import real from '@numlet/math-special-real';
import { testComplex } from '../../../../base/engine/elementwise/test/complex.ts';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(real, (x) => x, { integers: 'int16' });
testComplex(real, ({ re }) => re, ['float64', 'float32']);
