export { type Difference, differencesIn } from './differences.js';
export { report } from './report.js';
export { check, type Finding, type Library, rewritten } from './verdicts.js';
