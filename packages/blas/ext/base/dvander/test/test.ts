import dvander from '@numlet/blas-ext-base-dvander';
import { testVander } from '../../../../../base/families/blas/vander/test/suite.ts';

testVander('dvander', dvander, (values) => Float64Array.from(values));
