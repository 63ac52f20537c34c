import sgemm from '@numlet/blas-base-sgemm';
import { testGemm } from '../../../../base/numerics/gemm/test/suite.ts';

testGemm(sgemm, Float32Array);
