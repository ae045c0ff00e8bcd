export { type EncoderConformanceOptions, encoderConformance } from "./conformance/encoder.ts";
export type { Output } from "./conformance/output.ts";
export { assertConforms, type ConformanceTest } from "./conformance/rule.ts";
export { type SinkConformanceOptions, type SinkUnderTest, sinkConformance } from "./conformance/sink.ts";
export type { Match, RecordPattern } from "./recorder/match.ts";
export { createRecorder, type Recorder, type RecorderOptions } from "./recorder/recorder.ts";
