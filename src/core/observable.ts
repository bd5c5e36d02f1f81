/** Something that others follow, such as a page that draws it again when it changes. `News` tells what changed. */
export class Observable<News = void> {
  private readonly listeners = new Set<(news: News) => void>();

  /** Call the result to stop listening. */
  subscribe(listener: (news: News) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  changed(news: News): void {
    for (const listener of this.listeners) listener(news);
  }
}
