import groupedVariance from '@numlet/stats-grouped-variance';
import { testGrouped } from '@numlet/testing/groups';

testGrouped('variance', groupedVariance);
