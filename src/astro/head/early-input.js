// Inlined in every page. A reader can be quicker than the scripts: what they ask for is done once the island wakes.
{
  /** @type {(event: Event) => Element | null} */
  const sleepingIsland = ({ target }) => (target instanceof Element ? target.closest('astro-island[ssr]') : null);

  /** @type {(event: Event, button: HTMLElement | null | undefined) => void} */
  const pressLater = (event, button) => {
    if (!button) return;
    event.preventDefault();
    sleepingIsland(event)?.addEventListener('astro:hydrate', () => setTimeout(() => button.click()), { once: true });
  };

  addEventListener('click', (event) => {
    if (sleepingIsland(event)) pressLater(event, /** @type {Element} */ (event.target).closest('button'));
  });
  addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    pressLater(event, sleepingIsland(event)?.querySelector(`[data-action=${event.shiftKey ? 'check' : 'run'}]`));
  });
  addEventListener('input', (event) => sleepingIsland(event)?.setAttribute('data-typed', ''));
  addEventListener('astro:hydration-error', (event) => sleepingIsland(event)?.setAttribute('data-failed', ''));
}
