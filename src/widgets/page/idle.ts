/** Resolves when the page has painted and is idle. */
export const whenIdle = (): Promise<void> =>
  new Promise((resolve) => {
    const done = (): void => resolve();
    requestAnimationFrame(() =>
      typeof requestIdleCallback === 'function' ? requestIdleCallback(done, { timeout: 300 }) : setTimeout(done),
    );
  });
