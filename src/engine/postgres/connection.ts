import { PGlite } from '@electric-sql/pglite';

/** PGlite reads each reply itself, which is slow, and keeps its rows. It does neither if the reply is taken as a stream. */
export class Connection extends PGlite {
  private hasAnswered = false;

  override execProtocolRawSync(request: Uint8Array): Uint8Array {
    const reply = super.execProtocolRawSync(request);
    this.hasAnswered = true;
    return reply;
  }

  /** PGlite would query the catalogs at every start, for parsers that are never used here. */
  override async _initArrayTypes(): Promise<void> {}

  /** The reply in pieces, or undefined if PostgreSQL crashed. The stream has ended before its promise is made. */
  send(request: Uint8Array): Uint8Array[] | undefined {
    const pieces: Uint8Array[] = [];
    this.hasAnswered = false;
    const onRawData = (piece: Uint8Array): void => void pieces.push(piece.slice());
    this.execProtocolRawStream(request, { syncToFs: false, onRawData }).catch(() => undefined);
    // That promise holds `pieces` until this thread is next idle, which is after the last batch of a long result.
    return this.hasAnswered ? pieces.splice(0) : undefined;
  }
}
