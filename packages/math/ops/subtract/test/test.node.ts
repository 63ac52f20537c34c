import { testBinaryBinding } from '../../../../base/engine/elementwise/test/arithmetic-binding.node.ts';

testBinaryBinding('@numlet/math-ops-subtract');
