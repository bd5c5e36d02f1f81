import type { JSX } from 'preact';
import { useId, useRef, useState } from 'preact/hooks';

/** Text to take elsewhere, such as a link. */
export function CopyField({ label, text, rows = 2 }: { label: string; text: string; rows?: number }): JSX.Element {
  const id = useId();
  const field = useRef<HTMLTextAreaElement>(null);
  const [outcome, setOutcome] = useState({ text: '', message: '' });
  const copy = async (): Promise<void> => {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(text);
      setOutcome({ text, message: 'Copied.' });
    } catch {
      setOutcome({ text, message: 'This browser would not copy it. It is selected, so press Ctrl+C or ⌘+C.' });
    }
  };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <textarea id={id} ref={field} class="mono" readOnly rows={rows} value={text} />
      <div class="actions">
        <button type="button" class="button" aria-describedby={id} onClick={copy}>
          Copy
        </button>
        <span role="status">{outcome.text === text && outcome.message}</span>
      </div>
    </div>
  );
}
