import type { ComponentChildren, JSX } from 'preact';

interface Props {
  /** The output came from other text than the editor now holds. */
  when: boolean;
  /** Empty where the output says so itself. */
  label?: string;
  children: ComponentChildren;
}

/** Holds any output that stands beside an editor. Becoming stale changes neither its size nor its state. */
export function Stale({ when, label = 'From your earlier text', children }: Props): JSX.Element {
  return (
    <div class={when ? 'stale' : undefined}>
      {when && label && <p class="stale-label">{label}</p>}
      {children}
    </div>
  );
}
