import svander from '@numlet/blas-ext-base-svander';
import { benchVander } from '../../../../../base/families/blas/vander/benchmark/suite.ts';

benchVander('svander', svander, Float32Array);
