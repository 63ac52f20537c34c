import chisquare from '@numlet/random-base-chisquare';
import { benchDraws } from '../../../../base/families/random/random/benchmark/suite.ts';

benchDraws('chisquare', () => chisquare(3));
