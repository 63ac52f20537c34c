import imag from '@numlet/math-special-imag';
import { testComplex } from '../../../../base/engine/elementwise/test/complex.ts';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(imag, (_x) => 0, { integers: 'int16' });
testComplex(imag, ({ im }) => im, ['float64', 'float32']);
