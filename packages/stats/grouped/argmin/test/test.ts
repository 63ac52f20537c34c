import groupedArgmin from '@numlet/stats-grouped-argmin';
import { testGrouped } from '@numlet/testing/groups';

testGrouped('argmin', groupedArgmin);
