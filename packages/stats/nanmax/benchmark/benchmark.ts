import nanmax from '@numlet/stats-nanmax';
import { benchReduction } from '../../../base/reduce/benchmark/suite.ts';

benchReduction(nanmax);
