import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { seedHash, type Seed } from '../../core/notebook-seed.ts';
import { href } from '../../runtime/downloads/href.ts';

/** In a new tab, because an edited example lasts only as long as its page. */
export function NotebookLink({ seed, still = false }: { seed: Seed; still?: boolean }): JSX.Element {
  // An island's SQL is already in the page once, so its link is filled in on waking.
  const [isFilled, setFilled] = useState(still);
  useLayoutEffect(() => setFilled(true), []);
  const titled = (): Seed => ({ ...seed, title: seed.title || document.title.replace(/ \| Rowcraft$/, '') });
  return (
    <a
      class="button quiet to-notebook"
      target="_blank"
      href={href('/notebook/') + (isFilled ? seedHash(titled()) : '')}
    >
      <span>Open in notebook</span>
    </a>
  );
}
