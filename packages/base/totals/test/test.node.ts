import { testKernels } from '../../reduce/test/binding.node.ts';

testKernels('@numlet/base-totals', 2);
