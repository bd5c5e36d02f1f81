export type KeyValueStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem' | 'key' | 'length'>;

/** Storage that never throws. Where it is blocked, it is empty and refuses every write. */
export class Shelf {
  private readonly openStorage: () => KeyValueStorage;

  /** Takes a function, because a browser that blocks storage throws as soon as `localStorage` is read. */
  constructor(openStorage: () => KeyValueStorage) {
    this.openStorage = openStorage;
  }

  get(key: string): string | null {
    return this.attempt((storage) => storage.getItem(key)) ?? null;
  }

  /** False if the text was refused. */
  set(key: string, text: string): boolean {
    const write = (storage: KeyValueStorage): boolean => {
      storage.setItem(key, text);
      return true;
    };
    return this.attempt(write) ?? false;
  }

  remove(key: string): void {
    this.attempt((storage) => storage.removeItem(key));
  }

  /** The rest of each key that starts with `prefix`. */
  namesAfter(prefix: string): string[] {
    const keys = this.attempt((storage) => Array.from({ length: storage.length }, (_, index) => storage.key(index)));
    return (keys ?? []).flatMap((key) => (key?.startsWith(prefix) ? [key.slice(prefix.length)] : []));
  }

  private attempt<T>(use: (storage: KeyValueStorage) => T): T | undefined {
    try {
      return use(this.openStorage());
    } catch {
      return undefined;
    }
  }
}
