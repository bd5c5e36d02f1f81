/** Resolves when the page has painted and has nothing better to do. */
export const whenIdle = (): Promise<void> =>
  new Promise((resolve) => {
    const done = (): void => resolve();
    requestAnimationFrame(() =>
      typeof requestIdleCallback === 'function' ? requestIdleCallback(done, { timeout: 300 }) : setTimeout(done),
    );
  });
