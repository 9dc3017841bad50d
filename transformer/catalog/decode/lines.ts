// A stream cut at its line ends, with its bytes untouched and nothing held back.
import { TextDecoder } from "node:util";
import { encodingOf, type Encoding } from "../decode-text.js";

/** As much of one line as has arrived. */
export interface LinePart {
  readonly bytes: Buffer;
  readonly text: string;
  readonly encoding: Encoding;
  readonly endsLine: boolean;
}

export function encode(text: string, encoding: Encoding): Buffer {
  if (encoding === "utf-8") return Buffer.from(text);
  const bytes = Buffer.from(text, "utf16le");
  return encoding === "utf-16le" ? bytes : bytes.swap16();
}

/** Just past the next line end, or -1. In UTF-16 its bytes may also be the halves of two other characters. */
function lineEnd(bytes: Buffer, newline: Buffer): number {
  let at = bytes.indexOf(newline);
  while (at >= 0 && at % newline.length !== 0) at = bytes.indexOf(newline, at + 1);
  return at < 0 ? at : at + newline.length;
}

/** Gives the parts of each chunk together, so that a writer need not wake for each line. */
export async function* linePartsOf(input: AsyncIterable<Buffer>): AsyncGenerator<LinePart[]> {
  let decoder: TextDecoder | undefined;
  let halfUnit: Buffer = Buffer.alloc(0);
  for await (const chunk of input) {
    const arrived = Buffer.concat([halfUnit, chunk]);
    halfUnit = arrived;
    const mayStartMark = !decoder && arrived.length === 1 && arrived[0]! >= 0xfe;
    if (mayStartMark || arrived.length === 0) continue;
    decoder ??= new TextDecoder(encodingOf(arrived));
    const encoding = decoder.encoding as Encoding;
    const newline = encode("\n", encoding);
    let rest = arrived.subarray(0, arrived.length - (arrived.length % newline.length));
    halfUnit = arrived.subarray(rest.length);

    const parts: LinePart[] = [];
    while (rest.length > 0) {
      const end = lineEnd(rest, newline);
      const bytes = end < 0 ? rest : rest.subarray(0, end);
      parts.push({ bytes, text: decoder.decode(bytes, { stream: true }), encoding, endsLine: end >= 0 });
      rest = rest.subarray(bytes.length);
    }
    yield parts;
  }
  const encoding = (decoder?.encoding ?? "utf-8") as Encoding;
  yield [{ bytes: halfUnit, text: "", encoding, endsLine: true }];
}
