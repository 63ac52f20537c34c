import { testKernels } from '../../reduce/test/binding.node.ts';

testKernels('@numlet/base-variances', 5);
