import groupedMin from '@numlet/stats-grouped-min';
import { testGrouped } from '@numlet/testing/groups';

testGrouped('min', groupedMin);
