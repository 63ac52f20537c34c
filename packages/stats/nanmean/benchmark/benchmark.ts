import nanmean from '@numlet/stats-nanmean';
import { benchReduction } from '../../../base/engine/reduce/benchmark/suite.ts';

benchReduction(nanmean);
