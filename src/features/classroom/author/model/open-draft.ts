import { Observable } from '../../../../core/observable.ts';
import { newKey, type Draft } from './draft.ts';
import { DRAFT_VERSION, readStoredDraft, type DraftStorage, type StoredDraft } from './stored-draft.ts';

/** A draft in one tab, which is saved after each edit. If another tab has saved it meanwhile, this one becomes a copy. */
export class OpenDraft extends Observable {
  draft: Draft;
  id: string;
  /** The last save failed. The next edit tries again. */
  cannotSave = false;
  /** It became a copy, because another tab changed the draft. */
  isCopy = false;
  /** The save that is under way. */
  saving: Promise<void> | undefined;
  private revision: number;
  private saved: Draft;
  private readonly storage: DraftStorage;

  /** Without `stored`, it is first saved when it is edited. */
  constructor(storage: DraftStorage, draft: Draft, stored?: StoredDraft) {
    super();
    this.storage = storage;
    this.draft = this.saved = draft;
    this.id = stored?.id ?? newKey();
    this.revision = stored?.revision ?? 0;
  }

  get isStored(): boolean {
    return this.revision > 0;
  }

  get hasUnsavedEdits(): boolean {
    return this.draft !== this.saved;
  }

  edit(change: (draft: Draft) => Draft): void {
    this.draft = change(this.draft);
    this.save();
  }

  save(): void {
    if (this.hasUnsavedEdits) this.saving ??= this.saveEdits();
    this.changed();
  }

  /** Takes in what another tab has saved, unless there are edits here that it would replace. */
  async refresh(): Promise<void> {
    const found = await this.storage.get(this.id).catch(() => undefined);
    if (this.hasUnsavedEdits || found?.stored.id !== this.id || found.stored.revision <= this.revision) return;
    const read = readStoredDraft(found.stored, found.data);
    if ('fault' in read) return;
    this.draft = this.saved = read;
    this.revision = found.stored.revision;
    this.changed();
  }

  private async saveEdits(): Promise<void> {
    try {
      while (this.hasUnsavedEdits) await this.write(this.draft);
      this.cannotSave = false;
    } catch {
      this.cannotSave = true;
    }
    this.saving = undefined;
    this.changed();
  }

  private async write(draft: Draft): Promise<void> {
    const { data, ...typed } = draft;
    const { id, revision, isStored } = this;
    const stored = { version: DRAFT_VERSION, id, revision: revision + 1, savedAt: new Date().toISOString(), typed };
    if (await this.storage.put(stored, isStored && data === this.saved.data ? undefined : data)) {
      this.saved = draft;
      this.revision = stored.revision;
    } else {
      this.id = newKey();
      this.revision = 0;
      this.isCopy = true;
    }
  }
}
