import nansum from '@numlet/stats-nansum';
import { benchReduction } from '../../../base/engine/reduce/benchmark/suite.ts';

benchReduction(nansum);
