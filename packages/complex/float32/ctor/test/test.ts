import Complex64 from '@numlet/complex-float32-ctor';
import { testComplex } from '../../../../base/data/complex/test/suite.ts';

testComplex('Complex64', Complex64, Float32Array);
