import countTruthy from '@numlet/ndarray-count-truthy';
import { benchReduction } from '../../../base/engine/reduce/benchmark/suite.ts';

benchReduction(countTruthy);
