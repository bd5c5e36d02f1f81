import type { JSX } from 'preact';

/** Plain text in which `backticks` mark code. It may quote the reader's SQL, so it is never treated as HTML. */
export function Message({ text }: { text: string }): JSX.Element {
  return <>{text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? <code>{part}</code> : part))}</>;
}
