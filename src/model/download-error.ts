/** Part of the site could not be fetched. The same call may work when tried again. */
export class DownloadError extends Error {}

/** Waits for an `import()`. Code that does not arrive says nothing about an answer, so it must not become a verdict. */
export const fetchedCode = <Module>(importing: Promise<Module>): Promise<Module> =>
  importing.catch((cause: unknown) => {
    throw new DownloadError('Part of the checker could not be loaded.', { cause });
  });
