import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { OTLPLogExporter } from "@opentelemetry/exporter-logs-otlp-http";
import { BatchLogRecordProcessor, LoggerProvider } from "@opentelemetry/sdk-logs";

interface AnyValue {
  kvlistValue?: { values: Pair[] };
  arrayValue?: { values: AnyValue[] };
}

interface Pair {
  key: string;
  value: AnyValue;
}

interface WireRecord {
  body: AnyValue;
  attributes: Pair[];
}

interface Export {
  resourceLogs: { scopeLogs: { scope: { name: string }; logRecords: WireRecord[] }[] }[];
}

/** The SDK and its OTLP exporter, sending to a receiver on loopback. Only a flush makes it send. */
export async function startPipeline() {
  const received: Record<string, unknown>[] = [];
  const server = createServer(async (request, response) => {
    const { resourceLogs } = (await json(request)) as Export;
    for (const { scope, logRecords } of resourceLogs.flatMap((each) => each.scopeLogs)) {
      for (const record of logRecords) {
        received.push({
          ...record,
          scope: scope.name,
          body: decode(record.body),
          attributes: decodePairs(record.attributes),
        });
      }
    }
    response.setHeader("content-type", "application/json").end("{}");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  const exporter = new OTLPLogExporter({
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1/logs`,
  });
  const processor = new BatchLogRecordProcessor({ exporter, scheduledDelayMillis: 3_600_000 });
  const provider = new LoggerProvider({ processors: [processor] });
  async function stop() {
    await provider.shutdown();
    server.close().closeAllConnections();
  }
  return { provider, received, stop };
}

function decodePairs(pairs: Pair[]): object {
  return Object.fromEntries(pairs.map(({ key, value }) => [key, decode(value)]));
}

function decode(value: AnyValue): unknown {
  if (value.kvlistValue) return decodePairs(value.kvlistValue.values);
  return value.arrayValue ? value.arrayValue.values.map(decode) : (Object.values(value)[0] ?? null);
}
