import dgemm from '@numlet/blas-base-dgemm';
import { testGemm } from '../../../../base/numerics/gemm/test/suite.ts';

testGemm(dgemm, Float64Array);
