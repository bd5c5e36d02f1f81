/** Something that a page draws, and draws again when it changes. */
export class Observable {
  private readonly listeners = new Set<() => void>();

  /** Call the result to stop listening. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  protected changed(): void {
    for (const listener of this.listeners) listener();
  }
}
