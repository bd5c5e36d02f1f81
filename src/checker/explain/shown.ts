import { code } from '../../core/words.ts';

const MAX_SHOWN = 40;

/** The reader's own text as code in a sentence. */
export function shown(text: string): string {
  const line = text.replaceAll('`', '').replace(/\s+/g, ' ');
  return code(line.length > MAX_SHOWN ? `${line.slice(0, MAX_SHOWN)}…` : line);
}
