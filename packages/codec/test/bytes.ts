import { binaryEncoder, createDecoder } from "@logweave/codec";
import { ByteBuffer, createRecord } from "@logweave/core";

/** A binary writer whose bytes are taken a block at a time, as a sink would. */
export function openWriter(encoder = binaryEncoder()) {
  const out = new ByteBuffer(64);
  const writer = encoder.open(out);
  return {
    out,
    writer,
    drain(records = []) {
      for (const record of records) writer.write(record);
      writer.seal();
      const bytes = Buffer.from(out.contents());
      out.clear();
      return bytes;
    },
  };
}

export const encode = (records) => openWriter().drain(records);

export function decode(bytes, pieceSize = bytes.length) {
  const result = { records: [], sizes: [], damage: [] };
  const decoder = createDecoder({
    onRecord(record, size) {
      result.records.push(record);
      result.sizes.push(size);
    },
    onDamage: (damage) => result.damage.push(damage),
  });
  for (let start = 0; start < bytes.length; start += pieceSize)
    decoder.push(bytes.subarray(start, start + pieceSize));
  decoder.end();
  return result;
}

/** Where the signatures are. */
export function checkpointsOf(bytes) {
  return [...bytes.toString("latin1").matchAll(/\xf8LWB\r\n/g)].map((match) => match.index);
}

export function render(encoder, records) {
  const out = new ByteBuffer();
  const writer = encoder.open(out);
  for (const record of records) writer.write(record);
  return Buffer.from(out.contents()).toString();
}

/** Records that say which they are in three places, so that a mix-up of dictionaries would show. */
export function numbered(from, count, writer = "a") {
  return Array.from({ length: count }, (_, index) => {
    const number = from + index;
    return createRecord({
      time: 1.8e15 + number * 1000,
      path: `/${writer}/${number % 7}`,
      template: `${writer} statement ${number % 13}: record %d of %s`,
      args: [number, `group-${number >> 3}`],
      fields: { [`key${number % 5}`]: `${writer}-${number}` },
    });
  });
}

export const summary = (record) => `${record.time} ${record.path} ${record.message} ${record.entries}`;
