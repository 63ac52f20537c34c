import kurtosis from '@numlet/stats-kurtosis';
import { testShape } from '../../../base/reduce-shape/test/suite.ts';

testShape(kurtosis);
