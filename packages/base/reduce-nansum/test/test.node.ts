import { testKernels } from '../../reduce/test/binding.node.ts';

testKernels('@numlet/base-reduce-nansum', 3);
