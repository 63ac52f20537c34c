import improvedZiggurat from '@numlet/random-base-improved-ziggurat';
import { benchDraws } from '../../../../base/families/random/random/benchmark/suite.ts';

benchDraws('improvedZiggurat', improvedZiggurat);
