import { testMovingBinding } from '../../../../base/families/stats/moving/test/binding.ts';

testMovingBinding('@numlet/stats-moving-mean');
