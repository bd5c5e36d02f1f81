import { decodeText } from '../../core/encoding.ts';

/** The text of a file that the reader picked. A `fault` completes the sentence "The file …". */
export async function pickedText(file: Blob): Promise<{ text: string } | { fault: string }> {
  const bytes = await file.arrayBuffer().catch(() => undefined);
  return bytes
    ? { text: decodeText(new Uint8Array(bytes)) }
    : { fault: 'could not be read: it may have been moved, or be a folder' };
}
