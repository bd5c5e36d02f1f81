import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { MAX_HOMEWORK_BYTES, readKeyFile, TOO_LARGE, type ReadHomework } from '../../homework/model/homework-file.ts';
import type { OfferedDataset } from '../model/draft.ts';
import { draftFromKey } from '../model/from-key.ts';
import type { OpenDraft } from '../model/open-draft.ts';
import { DraftBar } from './DraftBar.tsx';
import { DraftEditor } from './DraftEditor.tsx';
import { useDrafts } from './use-drafts.ts';
import { pickedText } from '../../../../widgets/forms/picked-text.ts';

async function keyIn(file: File): Promise<ReadHomework> {
  if (file.size > MAX_HOMEWORK_BYTES) return { fault: TOO_LARGE };
  const read = await pickedText(file);
  return 'fault' in read ? read : readKeyFile(read.text);
}

/** Where an instructor writes a homework. */
export function AuthorPage({ offered }: { offered: OfferedDataset[] }): JSX.Element {
  const drafts = useDrafts();
  const open = drafts.current;
  const [refusal, setRefusal] = useState<{ says: string; beside: OpenDraft | undefined }>();
  const [isTrying, setTrying] = useState(false);
  const [toldOfCopy, setToldOfCopy] = useState<string>();
  const openKey = async (file: File): Promise<void> => {
    const read = await keyIn(file);
    setRefusal('fault' in read ? { says: `The file ${file.name} ${read.fault}.`, beside: drafts.current } : undefined);
    if ('homework' in read) await drafts.add(draftFromKey(read.homework));
    scrollTo(0, 0);
  };
  if (!open)
    return (
      <div key="loading" class="panel homework-overview">
        <p class="notice warning if-scripts-failed">This page’s scripts could not be loaded. Reload the page.</p>
        <p class="notice aside">Loading…</p>
      </div>
    );
  const fault = refusal?.beside === open ? refusal.says : drafts.fault;
  const warning = (says: string, action: string, act: () => void): JSX.Element => (
    <div class="panel notice warning with-action">
      <p>{says}</p>
      <button type="button" class="button" onClick={act}>
        {action}
      </button>
    </div>
  );
  return (
    <div class="homework-author">
      <div class="author-steps" hidden={isTrying}>
        <DraftBar drafts={drafts} open={open} onKey={openKey} />
        <div role="alert">{fault && <p class="panel notice failure">{fault}</p>}</div>
      </div>
      <div class="author-steps save-notices" role="alert">
        {open.cannotSave &&
          warning(
            'This draft cannot be saved, because this browser’s storage is blocked or full. Before you leave, check the homework and download key.json: you can open that here again.',
            'Retry',
            () => open.save(),
          )}
        {open.isCopy &&
          toldOfCopy !== open.id &&
          warning(
            'Another tab changed or deleted this draft. What you see here is now a separate draft, so that no work is lost.',
            'OK',
            () => setToldOfCopy(open.id),
          )}
      </div>
      <DraftEditor key={open} open={open} offered={offered} onKey={openKey} onTrying={setTrying} />
    </div>
  );
}
