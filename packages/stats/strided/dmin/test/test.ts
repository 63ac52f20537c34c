import dmin from '@numlet/stats-strided-dmin';
import { FLOAT64, testExtreme } from '../../../../base/families/blas/vectors/test/suite.ts';

testExtreme('dmin', dmin, FLOAT64, Math.min);
