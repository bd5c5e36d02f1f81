import type { JSX } from 'preact';
import { useId, useRef } from 'preact/hooks';
import type { Addressed } from '../../../core/assignment-address.ts';
import { versionOf } from '../../../core/assignment-version.ts';
import { titleOf } from '../../../core/assignment.ts';
import { counted } from '../../../core/words.ts';
import type { GivenLinks } from './use-given-links.ts';

function describe(found: Addressed): string {
  if ('fault' in found) return found.fault;
  const [first, ...rest] = found.assignments;
  if (!first) return '';
  if (rest.length > 0) return `${titleOf(first)}, and ${counted(rest.length, 'more week')}`;
  return `${titleOf(first)} · ${counted(first.exercises.length, 'exercise')} · version ${versionOf(first)}`;
}

export function AssignmentLinks({ links, fault, add, remove }: GivenLinks): JSX.Element {
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const submit = async (event: Event): Promise<void> => {
    event.preventDefault();
    if (field.current && (await add(field.current.value.trim()))) field.current.value = '';
  };
  return (
    <form class="given-links" onSubmit={submit}>
      <div class="field">
        <label for={id}>Assignment link (optional)</label>
        <p class="aside" id={`${id}-help`}>
          Paste the link that you gave your class, or the address of a week in a syllabus. Totals are then out of its
          exercises. Without it, each file is marked out of its own list, which a student can edit.
        </p>
        <div class="link-entry">
          <input
            id={id}
            ref={field}
            autocomplete="off"
            spellcheck={false}
            aria-describedby={`${id}-help`}
            aria-invalid={fault !== undefined}
          />
          <button class="button">Add link</button>
        </div>
      </div>
      <div aria-live="polite">
        {fault && <p class="link-fault">{fault}</p>}
        <ul aria-label="Links given">
          {links.map(({ link, found }) => (
            <li key={link}>
              <span>{describe(found)}</span>
              <button
                type="button"
                class="button quiet"
                onClick={() => {
                  remove(link);
                  field.current?.focus();
                }}
              >
                Remove<span class="sr-only"> the link of {describe(found)}</span>
              </button>
            </li>
          ))}
        </ul>
      </div>
    </form>
  );
}
