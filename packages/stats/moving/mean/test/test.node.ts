import { testMovingBinding } from '../../../../base/moving/test/binding.ts';

testMovingBinding('@numlet/stats-moving-mean');
