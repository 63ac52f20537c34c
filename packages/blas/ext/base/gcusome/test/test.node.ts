import { testBinding } from '@numlet/testing/node';

testBinding('@numlet/blas-ext-base-gcusome', 'ndarray', () => [3, 2, new Uint8Array(3), 1, 0, new Uint8Array(3), 1, 0]);
