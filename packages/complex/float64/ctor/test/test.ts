import Complex128 from '@numlet/complex-float64-ctor';
import { testComplex } from '../../../../base/data/complex/test/suite.ts';

testComplex('Complex128', Complex128, Float64Array);
