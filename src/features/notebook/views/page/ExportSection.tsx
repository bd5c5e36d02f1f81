import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { notebookLink } from '../../files/link.ts';
import type { Notebook } from '../../model/notebook.ts';
import { writeIpynb } from '../../files/write-ipynb.ts';
import { CopyField } from '../../../../widgets/forms/CopyField.tsx';
import { fileNameFrom, saveFile } from '../../../../widgets/page/save-file.ts';
import { useObserved } from '../../../../widgets/page/use-observed.ts';
import type { Desk } from '../state/desk.ts';
import type { OpenNotebook } from '../state/open-notebook.ts';

export function ExportSection({ desk, open }: { desk: Desk; open: OpenNotebook }): JSX.Element {
  const { workbook, session } = open;
  useObserved(session);
  const [link, setLink] = useState<{ of: Notebook; url: string }>();
  const whole = (): Notebook => ({ ...workbook.notebook, setup: session.setup() });

  const saveIpynb = async (): Promise<void> => {
    const text = await writeIpynb(whole(), workbook.freshOutputs());
    const name = `${fileNameFrom(workbook.notebook.title) || 'notebook'}.ipynb`;
    saveFile(name, new Blob([text], { type: 'application/x-ipynb+json' }));
  };
  const makeLink = async (): Promise<void> =>
    setLink({ of: workbook.notebook, url: location.origin + location.pathname + (await notebookLink(whole())) });
  const saveDatabase = async (name: string): Promise<void> =>
    saveFile(`${name}.sqlite`, await session.withDatabase(name, (database) => database.file()));

  return (
    <div class="section">
      <div class="actions">
        <button type="button" class="button" onClick={() => desk.attempt(saveIpynb)}>
          Save as .ipynb
        </button>
        <button type="button" class="button" onClick={() => desk.attempt(makeLink)}>
          Make a link
        </button>
        {session
          .connections()
          .filter(({ engine }) => engine === 'sqlite')
          .map(({ name }) => (
            <button type="button" class="button" onClick={() => desk.attempt(() => saveDatabase(name))}>
              Save {name}.sqlite
            </button>
          ))}
      </div>
      <p class="aside">
        An .ipynb or a link holds the cells, the variables that you set and the names of course datasets, but not your
        own data. Each result has its own buttons for CSV and JSON.
      </p>
      {link?.of === workbook.notebook && <CopyField label="Link to a copy of this notebook" text={link.url} />}
    </div>
  );
}
