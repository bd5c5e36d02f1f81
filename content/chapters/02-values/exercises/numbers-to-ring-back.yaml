title: Ring them back
dataset: front-desk
prompt: |
  The phone log, `calls`, stores every `caller` with `00` at the front. The shop's mobile wants a `+` in place of those
  two digits: `00442079460101` becomes `+442079460101`. Someone is to ring back the callers who hung up before anyone
  answered, whose calls have a `talk_seconds` of 0.

  Return one row per such call: its `id`, then the number in its new form. Any row order will do.
solution: |
  SELECT id, '+' || substr(caller, 3) AS number
  FROM calls
  WHERE talk_seconds = 0;
hints:
  - Could `00` turn up anywhere else in a phone number?
  - Go by position. Keep everything from the third character on, and join a `+` to the front.
discussion: |
  `replace(caller, '00', '+')` gives the right numbers today. But it replaces every `00`, and one day the caller will be
  `00442079460100`, who would become `+4420794601+`.

  When you mean a place in the text, say so with `substr`. Keep `replace` for when you mean "wherever it appears".
right:
  - SELECT id, concat('+', substr(caller, 3, length(caller) - 2)) FROM calls WHERE talk_seconds = 0
  - SELECT id, '+' || ltrim(caller, '0') FROM calls WHERE talk_seconds = 0
wrong:
  - answer: SELECT id, replace(caller, '00', '+') FROM calls WHERE talk_seconds = 0
  - answer: SELECT id, '+' || substr(caller, 2) FROM calls WHERE talk_seconds = 0
independent: |
  SELECT id, concat('+', ltrim(caller, '0')) FROM calls WHERE talk_seconds < 1;
