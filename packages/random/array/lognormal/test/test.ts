import lognormal from '@numlet/random-array-lognormal';
import { testArray } from '../../../../base/random/test/suite.ts';

testArray('lognormal', lognormal, false);
