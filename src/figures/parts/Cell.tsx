import type { JSX } from 'preact';
import { isDecimal, valueText, type Value } from '../../core/value.ts';

export const isNumeric = (value: Value): boolean =>
  typeof value === 'number' || typeof value === 'bigint' || isDecimal(value);

/** Text that would pass for NULL, for the empty string, or for other text, if it were shown bare. */
const NEEDS_QUOTES = /^(null|''|'null')$|^\s|\s$/i;
/** A shorter value is kept on one line. */
const LONG_TEXT = 40;

interface Props {
  value: Value;
  alignRight: boolean;
  nullWord?: string;
  /** It is not the value that it is compared with. */
  differs?: boolean;
}

export function Cell({ value, alignRight, nullWord = 'NULL', differs }: Props): JSX.Element {
  const text = valueText(value);
  const name = (value === null ? alignRight : isNumeric(value))
    ? 'number'
    : text.length > LONG_TEXT
      ? 'long'
      : undefined;
  if (value === null) {
    return (
      <td class={name} data-differs={differs || undefined}>
        <i class="null">{nullWord}</i>
      </td>
    );
  }
  if (value !== '' && !NEEDS_QUOTES.test(text))
    return (
      <td class={name} data-differs={differs || undefined}>
        {text}
      </td>
    );
  return (
    <td class={name} data-differs={differs || undefined}>
      <span class="quoted" role="img" aria-label={value === '' ? 'empty text' : `the text '${text}'`}>
        '{text}'
      </span>
    </td>
  );
}
