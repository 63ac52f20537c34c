import { testKernels } from '../../../../engine/reduce/test/binding.node.ts';

testKernels('@numlet/base-reduce-variance', 5);
