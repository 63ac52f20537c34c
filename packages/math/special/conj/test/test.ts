import conj from '@numlet/math-special-conj';
import { testComplex } from '../../../../base/engine/elementwise/test/complex.ts';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(conj, (x) => x, { integers: 'int16' });
testComplex(conj, ({ re, im }) => ({ re, im: -im }), ['complex128', 'complex64']);
