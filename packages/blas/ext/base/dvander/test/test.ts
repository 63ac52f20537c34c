import dvander from '@numlet/blas-ext-base-dvander';
import { testVander } from '../../../../../base/vander/test/suite.ts';

testVander('dvander', dvander, (values) => Float64Array.from(values));
