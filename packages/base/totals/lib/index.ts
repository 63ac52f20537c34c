export { total } from '@numlet/base-reduce-sum';
