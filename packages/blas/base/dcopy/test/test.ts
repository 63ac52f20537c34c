import dcopy from '@numlet/blas-base-dcopy';
import { FLOAT64, testInto } from '../../../../base/families/blas/vectors/test/suite.ts';

testInto('dcopy', dcopy, FLOAT64, (values) => [...values]);
