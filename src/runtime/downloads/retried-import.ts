import { wholeModule } from '../../core/download-error.ts';
import { loadRepair, unlessStalled } from './browser-repair.ts';
import { Stalled } from './fetch-whole.ts';

/**
 * An `import()` that can be tried again, although a browser remembers one that failed. `name` is that of the source file
 * that `load` imports, without its extension.
 */
export function retriedImport<Module>(name: string, load: () => Promise<Module>): () => Promise<Module> {
  let loading: Promise<Module> | undefined;
  let hasFailed = false;

  async function attempt(): Promise<Module> {
    let failure: unknown;
    try {
      if (!hasFailed) return wholeModule(await unlessStalled(load()));
    } catch (error) {
      hasFailed = true;
      failure = error;
      if (error instanceof Stalled) throw error;
    }
    const { repairCache, importAgain } = await loadRepair();
    // A bad copy from an earlier visit need not trouble the reader.
    if (!(await repairCache()) && failure) throw failure;
    return wholeModule(await unlessStalled(importAgain(name))) as Module;
  }

  return () =>
    (loading ??= attempt().catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));
}
