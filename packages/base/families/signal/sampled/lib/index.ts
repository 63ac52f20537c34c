export { addon } from './addon.js';
export { runCascade, SECTION_LENGTH, SECTION_STATE } from './cascade.js';
export { between, type Curve, evaluate, intervalOf, valueAt, valueIn } from './curve.js';
export { allocateFloats, claimed } from './pages.js';
export { mapPoints, type OfPoints } from './points.js';
export { type Polyphase, reachOf, runPolyphase } from './polyphase.js';
export * from './reading.js';
export * from './sheets.js';
export { listTurns } from './turns.js';
