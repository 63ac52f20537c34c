import increwstdev from '@numlet/stats-incr-ewstdev';
import movingEwstdev from '@numlet/stats-moving-ewstdev';
import { testExponential } from '@numlet/testing/exponential';
import { TABLES } from '../../../../base/families/stats/groups/test/tables.ts';

testExponential(
  movingEwstdev,
  increwstdev,
  TABLES.map(({ columns, ewstdev }) => [columns.w, ewstdev]),
);
