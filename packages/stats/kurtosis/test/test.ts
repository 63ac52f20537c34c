import kurtosis from '@numlet/stats-kurtosis';
import { testShape } from '../../../base/families/stats/reduce-moments/test/suite.ts';

testShape(kurtosis);
