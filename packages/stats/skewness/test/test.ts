import skewness from '@numlet/stats-skewness';
import { testShape } from '../../../base/families/stats/reduce-moments/test/suite.ts';

testShape(skewness);
