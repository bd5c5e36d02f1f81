import { scriptOf } from '../../../engine/engine.ts';
import { attempt, FailureError } from '../../../core/failure.ts';
import type { LiveDatabase, OpenLive } from './live-database.ts';
import type { SavedDatabase } from '../model/local-database.ts';

/**
 * Neither engine can be interrupted, so Stop ends the worker. This keeps, beside the live database, a value from which
 * another worker can make it again.
 */
export class KeptDatabase {
  saved: SavedDatabase;
  readonly live: LiveDatabase;
  private readonly openLive: OpenLive;
  /** What has run since `saved`, and may have changed something. */
  private unsaved: string[] = [];

  private constructor(openLive: OpenLive, live: LiveDatabase, saved: SavedDatabase) {
    this.openLive = openLive;
    this.live = live;
    this.saved = saved;
  }

  static async open(openLive: OpenLive, saved: SavedDatabase): Promise<KeptDatabase> {
    const live = await attempt(openLive(saved.snapshot));
    if (live instanceof FailureError)
      throw new FailureError({ reason: 'refused', message: `This database cannot be opened: ${live.message}.` });
    if (!saved.snapshot && saved.dataset) {
      live.runScript(scriptOf(saved.dataset));
      // On a server, autovacuum would have done this, and index-only scans need it.
      if (live.dialect === 'postgres') live.runScript('VACUUM');
    }
    // A statement that failed the first time fails again, to the same effect.
    for (const statement of [...(saved.session ?? []), ...(saved.journal ?? [])])
      await attempt(live.execute(statement));
    return new KeptDatabase(openLive, live, saved);
  }

  /** Another database in the same state. */
  copy(): Promise<KeptDatabase> {
    return KeptDatabase.open(this.openLive, this.saved);
  }

  /** Call it before running a statement that may change something. */
  record(statement: string): void {
    this.unsaved.push(statement);
  }

  /** Brings `saved` up to date. It stays the same object if nothing has changed. */
  async save(): Promise<void> {
    const { live, saved } = this;
    const statements = this.unsaved.splice(0);
    if (await live.inTransaction()) {
      if (statements.length > 0) this.saved = { ...saved, journal: [...(saved.journal ?? []), ...statements] };
      return;
    }
    const session = await live.sessionScript();
    const snapshot = await live.snapshotIfChanged();
    const isSame = session.length === saved.session?.length && session.every((sql, at) => sql === saved.session?.[at]);
    if (snapshot) this.saved = { engine: saved.engine, snapshot, session };
    else if (!isSame || saved.journal) this.saved = { ...saved, session, journal: undefined };
  }
}
