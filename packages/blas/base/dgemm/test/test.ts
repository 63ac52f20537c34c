import dgemm from '@numlet/blas-base-dgemm';
import { testGemm } from '../../../../base/gemm/test/suite.ts';

testGemm(dgemm, Float64Array);
