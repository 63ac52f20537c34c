import countTruthy from '@numlet/ndarray-count-truthy';
import { benchReduction } from '../../../base/reduce/benchmark/suite.ts';

benchReduction(countTruthy);
