import saxpy from '@numlet/blas-base-saxpy';
import { testAxpy } from '../../../../base/families/blas/axpy/test/suite.ts';

testAxpy('saxpy', saxpy, (values) => Float32Array.from(values));
