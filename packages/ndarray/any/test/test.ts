import any from '@numlet/ndarray-any';
import { testQuantifier } from '../../../base/truth/test/suite.ts';

testQuantifier(any, 'some');
