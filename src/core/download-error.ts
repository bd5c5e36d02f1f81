/** Part of the site could not be fetched. The same call may work when tried again. */
export class DownloadError extends Error {}

/** The site was built without what a job needs, so trying again is of no use. */
export class LeftOut extends Error {}

/** What a worker tells its page of the code that it needs. */
export type CodeNews = 'awaited' | 'arrived' | 'failed';

/** A shorter wait, as for code that is already loaded, is not reported. */
const BRIEF_WAIT_MS = 250;

let tell: ((news: CodeNews) => void) | undefined;

export function followCode(listener: typeof tell): void {
  tell = listener;
}

/** A script that is cut short may still be valid, but its exports come last. */
export function wholeModule<Module>(module: Module): Module {
  if (Object.values(module ?? {}).every((value) => value === undefined)) throw new Error('A script was cut short.');
  return module;
}

/** Waits for an `import()`. Code that does not arrive says nothing about an answer, so it must not become a verdict. */
export async function fetchedCode<Module>(importing: Promise<Module>): Promise<Module> {
  let isAwaited = false;
  const timer = setTimeout(() => {
    isAwaited = true;
    tell?.('awaited');
  }, BRIEF_WAIT_MS);
  try {
    const module = wholeModule(await importing);
    if (isAwaited) tell?.('arrived');
    return module;
  } catch (cause) {
    tell?.('failed');
    throw new DownloadError('Part of the checker could not be loaded.', { cause });
  } finally {
    clearTimeout(timer);
  }
}
