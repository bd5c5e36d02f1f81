/// <reference lib="dom" />
import { adoptStyles } from '../page/adopt-styles.ts';
import styles from './key-row.css?inline';

/** The commonest come first, as a phone shows about seven at a time. */
const KEYS = `SELECT|*|FROM|WHERE|,|'|=|(|)|_|.|<|>|;|%|AND|OR|NOT|IS|NULL|IN|AS|JOIN|LEFT|ON|GROUP BY|ORDER BY|DESC|LIMIT|HAVING|DISTINCT|LIKE|CASE|WHEN|THEN|ELSE|END|WITH|OVER|PARTITION BY`;

adoptStyles(styles);

function button(text: string, press: () => void): HTMLButtonElement {
  const key = Object.assign(document.createElement('button'), { type: 'button', textContent: text, tabIndex: -1 });
  key.addEventListener('click', press);
  return key;
}

/** The keys, with Undo fixed at their end. */
export function createKeyRow(onKey: (key: string) => void, onUndo: () => void): HTMLElement {
  const keys = Object.assign(document.createElement('div'), { tabIndex: 0 });
  keys.append(...KEYS.split('|').map((key) => button(key, () => onKey(key))));
  const row = Object.assign(document.createElement('section'), { className: 'rowcraft sql-keys' });
  row.setAttribute('aria-label', 'SQL keys');
  row.append(keys, button('Undo', onUndo));
  // A tap moves the focus at this event, and the phone's keyboard would close.
  row.addEventListener('mousedown', (event) => event.preventDefault());
  return row;
}
