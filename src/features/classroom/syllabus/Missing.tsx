import type { ComponentChildren, JSX } from 'preact';
import { sizeOf, type Selection } from '../../../core/syllabus.ts';
import { counted, listed } from '../../../core/words.ts';

/** Says what an assignment names that this copy of the course lacks. */
export function Missing({
  missing,
  children,
}: {
  missing: Selection;
  children: ComponentChildren;
}): JSX.Element | null {
  if (sizeOf(missing) === 0) return null;
  const parts = Object.entries({ lesson: missing.lessons, exercise: missing.exercises })
    .filter(([, names]) => names.length > 0)
    .map(([noun, names]) => `${counted(names.length, noun)} (${names.join(', ')})`);
  return (
    <p class="notice warning" role="alert">
      This assignment names {listed(parts)} that this copy of the course lacks. {children}
    </p>
  );
}
