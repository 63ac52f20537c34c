import nansum from '@numlet/stats-nansum';
import { benchReduction } from '../../../base/reduce/benchmark/suite.ts';

benchReduction(nansum);
