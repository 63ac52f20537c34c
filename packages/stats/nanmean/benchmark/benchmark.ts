import nanmean from '@numlet/stats-nanmean';
import { benchReduction } from '../../../base/reduce/benchmark/suite.ts';

benchReduction(nanmean);
