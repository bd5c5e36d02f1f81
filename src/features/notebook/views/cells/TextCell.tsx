import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { NotebookCell } from '../../model/notebook.ts';
import type { Syntax } from '../../../../widgets/editor/sql-syntax.ts';
import { SqlEditor } from '../../../../widgets/editor/SqlEditor.tsx';
import { Markdown } from '../markdown/Markdown.tsx';
import type { CellProps } from './cell-props.ts';
import { CellActions, CellFrame } from './CellFrame.tsx';

const PROSE: Syntax = { lineComment: '>', tokens: () => [] };

/** Jupyter keeps a pasted picture beside the text that names it. */
const withAttachments = ({ source, attachments }: NotebookCell): string =>
  source.replace(/attachment:([^\s)"']+)/g, (whole, name: string) => {
    const [picture] = Object.entries(attachments?.[name] ?? attachments?.[name.replaceAll('%20', ' ')] ?? {});
    return picture ? `data:${picture[0]};base64,${picture[1].replace(/\s/g, '')}` : whole;
  });

export function TextCell(props: CellProps): JSX.Element {
  const { open, cell, number, code, focus } = props;
  const [isEditing, setEditing] = useState(cell.source === '');
  const turnTo = (editing: boolean): void => {
    setEditing(editing);
    focus(cell.id);
  };
  return (
    <CellFrame {...props} class={isEditing ? 'text' : 'text shown'} onSubmit={() => setEditing(false)}>
      {isEditing ? (
        <SqlEditor
          label={`Text of cell ${number}`}
          text={cell.source}
          highlighted={<pre class="sql">{cell.source}</pre>}
          code={code}
          syntax={PROSE}
          schema={undefined}
          mark={undefined}
          onEdit={(text) => open.workbook.edit(cell.id, text)}
          onSubmit={() => turnTo(false)}
        />
      ) : (
        <div onDblClick={() => turnTo(true)}>
          {cell.kind === 'raw' ? (
            <div class="markdown unrendered">{cell.source}</div>
          ) : (
            <Markdown source={withAttachments(cell) || '*Empty*'} />
          )}
        </div>
      )}
      <div class="toolbar">
        <button
          type="button"
          class={isEditing ? 'button' : 'button quiet'}
          data-edit
          onClick={() => turnTo(!isEditing)}
        >
          {isEditing ? 'Done' : 'Edit'}
        </button>
        <CellActions {...props} />
      </div>
    </CellFrame>
  );
}
