export { SEGMENT_MISTAKES, SEGMENT_OPTIONS, type SegmentOptions, type Segments, segmentsOf } from './options.js';
export { Segmenter } from './segmenter.js';
