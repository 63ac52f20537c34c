import ddot from '@numlet/blas-base-ddot';
import { testDot } from '../../../../base/numerics/sums/test/products.ts';

testDot('ddot', ddot, (values) => Float64Array.from(values));
