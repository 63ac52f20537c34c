import dvander from '@numlet/blas-ext-base-dvander';
import { benchVander } from '../../../../../base/families/blas/vander/benchmark/suite.ts';

benchVander('dvander', dvander, Float64Array);
