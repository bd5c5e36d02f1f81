import type { JSX, TargetedEvent } from 'preact';

interface Props {
  label: string;
  accept?: string;
  multiple?: boolean;
  onPick(files: File[]): void;
}

/** A file input that looks like a button. */
export function FilePicker({ label, accept, multiple, onPick }: Props): JSX.Element {
  const pick = ({ currentTarget: input }: TargetedEvent<HTMLInputElement>): void => {
    const files = [...(input.files ?? [])];
    // Otherwise picking the same file again would raise no event.
    input.value = '';
    if (files.length > 0) onPick(files);
  };
  return (
    <label class="button file-picker">
      {label}
      <input type="file" class="sr-only" accept={accept} multiple={multiple} onChange={pick} />
    </label>
  );
}
