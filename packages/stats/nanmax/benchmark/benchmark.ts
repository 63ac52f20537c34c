import nanmax from '@numlet/stats-nanmax';
import { benchReduction } from '../../../base/engine/reduce/benchmark/suite.ts';

benchReduction(nanmax);
