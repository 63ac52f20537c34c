import incrnanmsum from '@numlet/stats-incr-nanmsum';
import { benchMoving } from '../../../../base/incr/benchmark/suite.ts';

benchMoving('incrnanmsum', incrnanmsum);
