import { AppError } from "@/lib/errors";
import { formatCount } from "@/lib/format";

export const MAX_IMPORT_MEGABYTES = 20;
export const MAX_IMPORT_ROWS = 100_000;

export const MAX_IMPORT_BYTES = MAX_IMPORT_MEGABYTES * 1024 * 1024;
/** A spreadsheet can save its whole grid as empty rows, but no more than that. */
export const SPREADSHEET_ROWS = 2 ** 20;
const MAX_ARCHIVE_PARTS = 500;

function tooLarge(problem: string): AppError {
  return new AppError("too_large", `${problem}. Split it and import the parts one by one.`);
}

export function checkFileSize(bytes: number): void {
  if (bytes > MAX_IMPORT_BYTES) throw tooLarge(`The file is larger than ${MAX_IMPORT_MEGABYTES} MB`);
}

export function checkUnpackedSize(bytes: number): void {
  if (bytes > MAX_IMPORT_BYTES)
    throw tooLarge(`Unpacked, the file is larger than ${MAX_IMPORT_MEGABYTES} MB`);
}

export function checkPartCount(count: number): void {
  if (count > MAX_ARCHIVE_PARTS) throw tooLarge(`The archive holds more than ${MAX_ARCHIVE_PARTS} files`);
}

export function checkRowCount(count: number, limit = MAX_IMPORT_ROWS): void {
  if (count > limit) throw tooLarge(`The file has more than ${formatCount(MAX_IMPORT_ROWS)} rows`);
}
