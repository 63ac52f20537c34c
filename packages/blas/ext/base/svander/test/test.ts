import svander from '@numlet/blas-ext-base-svander';
import { testVander } from '../../../../../base/families/blas/vander/test/suite.ts';

testVander('svander', svander, (values) => Float32Array.from(values));
