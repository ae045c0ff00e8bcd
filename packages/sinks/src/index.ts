export { consoleSink } from "./console.ts";
export { functionSink, textSink } from "./function.ts";
export { type StreamOptions, streamSink } from "./stream/sink.ts";
export { filterSink } from "./wrappers/filter.ts";
export { type FlightRecorderOptions, flightRecorder } from "./wrappers/flight-recorder.ts";
export { type HoldOptions, type HoldSink, holdSink } from "./wrappers/hold.ts";
export { type RepeatOptions, repeatSink } from "./wrappers/repeat.ts";
export { teeSink } from "./wrappers/tee.ts";
