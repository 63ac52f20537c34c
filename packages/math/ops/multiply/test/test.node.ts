import { testBinaryBinding } from '../../../../base/binary/test/binding.node.ts';

testBinaryBinding('@numlet/math-ops-multiply');
