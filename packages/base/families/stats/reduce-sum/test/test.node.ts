import { testKernels } from '../../../../engine/reduce/test/binding.node.ts';

testKernels('@numlet/base-reduce-sum', 2);
