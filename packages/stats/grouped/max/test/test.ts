import groupedMax from '@numlet/stats-grouped-max';
import { testGrouped } from '@numlet/testing/groups';

testGrouped('max', groupedMax);
