import groupedArgmax from '@numlet/stats-grouped-argmax';
import { testGrouped } from '@numlet/testing/groups';

testGrouped('argmax', groupedArgmax);
