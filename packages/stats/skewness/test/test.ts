import skewness from '@numlet/stats-skewness';
import { testShape } from '../../../base/reduce-shape/test/suite.ts';

testShape(skewness);
