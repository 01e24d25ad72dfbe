import { AppError } from "@/lib/errors";
import { formatCount } from "@/lib/format";

const NEWLINE = 0x0a;

/** Windows PowerShell writes UTF-16, with a byte-order mark. */
function utf16Of(head: Uint8Array): string | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return "utf-16le";
  return head[0] === 0xfe && head[1] === 0xff ? "utf-16be" : undefined;
}

async function* toUtf8(input: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let decoder: TextDecoder | undefined;
  let isFirst = true;
  for await (const chunk of input) {
    const encoding = isFirst ? utf16Of(chunk) : undefined;
    if (encoding) decoder = new TextDecoder(encoding);
    isFirst = false;
    yield decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk;
  }
}

/** Yields each line, or an error in its place, so that one bad line costs no other. */
export async function* readLines(
  input: AsyncIterable<Uint8Array>,
  maxBytes: number,
): AsyncGenerator<string | AppError> {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let parts: Uint8Array[] = [];
  let bytes = 0;
  const add = (part: Uint8Array) => {
    bytes += part.length;
    if (bytes <= maxBytes) parts.push(part);
  };
  const finish = () => {
    try {
      if (bytes > maxBytes) return new AppError("too_large", `longer than ${formatCount(maxBytes)} bytes`);
      return decoder.decode(Buffer.concat(parts));
    } catch {
      return new AppError("invalid_input", "not valid UTF-8; save the file as UTF-8");
    } finally {
      parts = [];
      bytes = 0;
    }
  };
  for await (const chunk of toUtf8(input)) {
    let start = 0;
    for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, start)) {
      add(chunk.subarray(start, end));
      yield finish();
      start = end + 1;
    }
    add(chunk.subarray(start));
  }
  if (bytes > 0) yield finish();
}
