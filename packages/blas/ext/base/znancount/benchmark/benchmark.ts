import Complex128Array from '@numlet/array-complex128';
import znancount from '@numlet/blas-ext-base-znancount';
import { benchNancount } from '../../../../../base/families/blas/nancount/benchmark/suite.ts';

benchNancount('znancount', znancount, 2, (parts) => new Complex128Array(parts));
