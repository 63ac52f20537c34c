import Complex64Array from '@numlet/array-complex64';
import Complex64 from '@numlet/complex-float32-ctor';
import { testComplexArray } from '../../../base/data/packed/test/suite.ts';

testComplexArray('Complex64Array', Complex64Array, Complex64, Float32Array);
