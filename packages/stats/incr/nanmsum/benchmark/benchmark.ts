import incrnanmsum from '@numlet/stats-incr-nanmsum';
import { benchMoving } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchMoving('incrnanmsum', incrnanmsum);
