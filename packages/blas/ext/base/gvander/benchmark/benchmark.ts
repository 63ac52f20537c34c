import gvander from '@numlet/blas-ext-base-gvander';
import { benchVander } from '../../../../../base/families/blas/vander/benchmark/suite.ts';

for (const Type of [Float64Array, Array]) benchVander(`gvander, ${Type.name}`, gvander, Type);
