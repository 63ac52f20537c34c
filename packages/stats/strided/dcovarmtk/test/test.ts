import dcovarmtk from '@numlet/stats-strided-dcovarmtk';
import { testCovariance } from '../../../../base/numerics/sums/test/products.ts';

testCovariance('dcovarmtk', dcovarmtk, (values) => Float64Array.from(values));
