import daxpy from '@numlet/blas-base-daxpy';
import { testAxpy } from '../../../../base/families/blas/axpy/test/suite.ts';

testAxpy('daxpy', daxpy, (values) => Float64Array.from(values));
