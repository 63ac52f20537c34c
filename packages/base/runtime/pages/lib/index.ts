export { markAsResult } from '#mark';
