import {
  acceptCompletion,
  autocompletion,
  currentCompletions,
  selectedCompletionIndex,
  setSelectedCompletion,
  startCompletion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { StateEffect } from '@codemirror/state';
import { keymap, type EditorView } from '@codemirror/view';
import type { EditorOptions } from './codemirror.ts';
import { suggestionsAt } from './completion.ts';

/** Takes the suggestion that is picked, or the first. With no list open, the key is left to the browser. */
function acceptAny(view: EditorView): boolean {
  if (currentCompletions(view.state).length === 0) return false;
  view.dispatch({ effects: setSelectedCompletion(selectedCompletionIndex(view.state) ?? 0) });
  return acceptCompletion(view);
}

/** Makes an editor suggest names, beginning with the word that is being typed, or wherever it `isAsked`. */
export function addSuggestions(view: EditorView, options: EditorOptions, isAsked: boolean): void {
  const suggestions = (text: string, position: number, explicit: boolean): ReturnType<typeof suggestionsAt> => {
    const schema = options.schema();
    return schema ? suggestionsAt(schema, text, position, explicit, options.dialect()) : null;
  };
  const source = ({ state, pos, explicit }: CompletionContext): CompletionResult | null => {
    const found = suggestions(state.doc.toString(), pos, explicit);
    // Without `update`, an open list takes no key for a moment after each letter, and a quick Tab would leave.
    return found && { ...found, update: (_current, _from, _to, context) => source(context) };
  };
  const extension = autocompletion({
    override: [source],
    interactionDelay: 0,
    // Enter makes a new line until a suggestion is picked, and the list keeps clear of the buttons below.
    selectOnOpen: false,
    aboveCursor: true,
    filterStrict: true,
    icons: false,
  });
  view.dispatch({ effects: StateEffect.appendConfig.of([extension, keymap.of([{ key: 'Tab', run: acceptAny }])]) });
  const { doc, selection } = view.state;
  if (view.hasFocus && suggestions(doc.toString(), selection.main.head, isAsked)) startCompletion(view);
}
