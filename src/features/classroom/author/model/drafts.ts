import { Observable } from '../../../../core/observable.ts';
import { BLANK_DRAFT, draftTitle, type Draft } from './draft.ts';
import { OpenDraft } from './open-draft.ts';
import { readStoredDraft, type DraftStorage, type StoredDraft } from './stored-draft.ts';

export interface ListedDraft {
  id: string;
  title: string;
  savedAt?: string;
}

/** An instructor's drafts, of which one is open. Opening another never loses it. */
export class Drafts extends Observable {
  current: OpenDraft | undefined;
  /** Why a draft could not be opened or deleted. */
  fault: string | undefined;
  /** The draft that was last deleted, which `add` can bring back. */
  deleted: Draft | undefined;
  private stored: StoredDraft[] = [];
  /** Each that this tab has opened. One that cannot be saved is nowhere else. */
  private opened: OpenDraft[] = [];
  private readonly storage: DraftStorage;

  constructor(storage: DraftStorage) {
    super();
    this.storage = storage;
  }

  get hasUnsavedEdits(): boolean {
    return this.opened.some((open) => open.hasUnsavedEdits);
  }

  /** The latest first. */
  get listed(): ListedDraft[] {
    const unsaved = this.opened.filter((open) => open === this.current || open.hasUnsavedEdits);
    return [
      ...unsaved.map(({ id, draft }) => ({ id, title: draftTitle(draft) })),
      ...this.stored
        .filter(({ id }) => !unsaved.some((open) => open.id === id))
        .map(({ id, typed, savedAt }) => ({ id, title: draftTitle({ title: typed?.title ?? '' }), savedAt })),
    ];
  }

  /** Opens the draft with this id if there is one, or else the latest, or else a blank one. */
  async start(id?: string): Promise<void> {
    await this.relist();
    const first = this.stored.find((stored) => stored.id === id) ?? this.stored[0];
    if (first) await this.open(first.id);
    if (!this.current) await this.makeCurrent(new OpenDraft(this.storage, BLANK_DRAFT));
  }

  async open(id: string): Promise<void> {
    const held = this.opened.find((open) => open.id === id);
    const found = held ? undefined : await this.storage.get(id).catch(() => undefined);
    const read = found ? readStoredDraft(found.stored, found.data) : { fault: 'could not be read' };
    const open = held ?? ('fault' in read ? read : new OpenDraft(this.storage, read, found?.stored));
    this.fault = 'fault' in open ? `That draft ${open.fault}.` : undefined;
    if ('fault' in open) return this.changed();
    await held?.refresh();
    await this.makeCurrent(open);
  }

  async add(draft: Draft = BLANK_DRAFT): Promise<void> {
    const open = new OpenDraft(this.storage, BLANK_DRAFT);
    open.edit(() => draft);
    this.fault = undefined;
    if (draft === this.deleted) this.deleted = undefined;
    await this.makeCurrent(open);
  }

  async deleteCurrent(): Promise<void> {
    const { current } = this;
    if (!current) return;
    await current.saving;
    await current.refresh();
    try {
      if (current.isStored) await this.storage.remove(current.id);
    } catch {
      this.fault = 'The draft could not be deleted, because this browser’s storage is blocked.';
      return this.changed();
    }
    this.opened = this.opened.filter((open) => open !== current);
    this.deleted = current.draft;
    this.current = undefined;
    await this.start();
  }

  /** Catches up with other tabs. */
  async refresh(): Promise<void> {
    await Promise.all([this.current?.refresh(), this.relist()]);
    this.changed();
  }

  private async relist(): Promise<void> {
    const stored = await this.storage.list().catch(() => []);
    this.stored = stored.sort((a, b) => b.savedAt.localeCompare(a.savedAt));
  }

  private async makeCurrent(open: OpenDraft): Promise<void> {
    await this.current?.saving;
    await this.relist();
    if (!this.opened.includes(open)) {
      this.opened.push(open);
      open.subscribe(() => this.changed());
    }
    this.current = open;
    this.changed();
  }
}
