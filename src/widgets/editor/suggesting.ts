import { autocompletion, startCompletion } from '@codemirror/autocomplete';
import { StateEffect } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { EditorOptions } from './codemirror.ts';
import { suggestionsAt } from './completion.ts';

/** Makes an editor suggest names, beginning with the word that is being typed, or wherever it `isAsked`. */
export function addSuggestions(view: EditorView, options: EditorOptions, isAsked: boolean): void {
  const suggestions = (text: string, position: number, explicit: boolean): ReturnType<typeof suggestionsAt> => {
    const schema = options.schema();
    return schema ? suggestionsAt(schema, text, position, explicit, options.dialect()) : null;
  };
  const extension = autocompletion({
    override: [({ state, pos, explicit }) => suggestions(state.doc.toString(), pos, explicit)],
    // Enter makes a new line until a suggestion is picked, and the list keeps clear of the buttons below.
    selectOnOpen: false,
    aboveCursor: true,
    filterStrict: true,
    icons: false,
  });
  view.dispatch({ effects: StateEffect.appendConfig.of(extension) });
  const { doc, selection } = view.state;
  if (view.hasFocus && suggestions(doc.toString(), selection.main.head, isAsked)) startCompletion(view);
}
