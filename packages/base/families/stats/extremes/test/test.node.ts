import { testKernels } from '../../../../engine/reduce/test/binding.node.ts';

testKernels('@numlet/base-extremes', 1);
