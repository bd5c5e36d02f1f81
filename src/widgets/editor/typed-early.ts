/// <reference lib="dom" />
/** What the reader typed into a panel before its script woke, if anything. */
export function typedEarly(panel: HTMLElement | null, initial: string): string | undefined {
  const value = panel?.querySelector<HTMLTextAreaElement | HTMLInputElement>('textarea, input[type=text]')?.value;
  return value === initial ? undefined : value;
}
