import groupedMedian from '@numlet/stats-grouped-median';
import { testGrouped } from '@numlet/testing/groups';

testGrouped('median', groupedMedian);
