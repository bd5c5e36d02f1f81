import type { JSX } from 'preact';
import type { Value } from '../../core/value.ts';
import { Cell } from './Cell.tsx';

/** A heading that a narrow page may break after a dot or an underscore. */
export function ColumnName({ name }: { name: string }): JSX.Element {
  if (!name) return <span class="sr-only">No name</span>;
  const parts = name.split(/(?<=\w\w[._])(?=[a-z])/i);
  return <>{parts.flatMap((part, index) => (index > 0 ? [<wbr class="narrow" />, part] : part))}</>;
}

/** A few words, such as a name. Dates and numbers are never broken. */
const PHRASE = /^\p{L}+ .{1,30}\S$/u;

/** A cell that a narrow page may break between words. */
export function WrappingCell({ value, alignRight }: { value: Value; alignRight: boolean }): JSX.Element {
  const isPhrase = typeof value === 'string' && PHRASE.test(value);
  return isPhrase ? <td class="phrase">{value}</td> : <Cell value={value} alignRight={alignRight} />;
}
