import Complex128Array from '@numlet/array-complex128';
import Complex128 from '@numlet/complex-float64-ctor';
import { testComplexArray } from '../../../base/data/packed/test/suite.ts';

testComplexArray('Complex128Array', Complex128Array, Complex128, Float64Array);
