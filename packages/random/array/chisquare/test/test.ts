import chisquare from '@numlet/random-array-chisquare';
import { testArray } from '../../../../base/random/test/suite.ts';

testArray('chisquare', chisquare, false);
