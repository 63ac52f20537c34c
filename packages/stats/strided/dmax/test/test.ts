import dmax from '@numlet/stats-strided-dmax';
import { FLOAT64, testExtreme } from '../../../../base/families/blas/vectors/test/suite.ts';

testExtreme('dmax', dmax, FLOAT64, Math.max);
