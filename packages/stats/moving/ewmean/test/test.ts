import increwmean from '@numlet/stats-incr-ewmean';
import movingEwmean from '@numlet/stats-moving-ewmean';
import { testExponential } from '@numlet/testing/exponential';
import { TABLES } from '../../../../base/families/stats/groups/test/tables.ts';

testExponential(
  movingEwmean,
  increwmean,
  TABLES.map(({ columns, ewmean }) => [columns.w, ewmean]),
);
