import { isList, isPlain, type Plain } from '../../util/guards.js';
import { ALL_METHOD_KEYS, below, withoutExtensions } from './document.js';
import { isReference } from './references.js';

// One odd entry among a document's paths is left out with a note, so that the other operations still get their types.

type Note = (place: string, problem: string) => void;

function dropUnlessObject(owner: Plain, key: string, place: string, note: Note): void {
  if (owner[key] == null || isPlain(owner[key])) return;
  note(below(place, key), 'is not an object, and is left out');
  delete owner[key];
}

function dropOddParameters(owner: Plain, place: string, places: RegExp, note: Note): void {
  const { parameters } = owner;
  if (parameters == null) return;
  if (!isList(parameters)) note(below(place, 'parameters'), 'is not a list, and is left out');
  owner.parameters = (isList(parameters) ? parameters : []).filter((each, index) => {
    const isSound = isReference(each) || (isPlain(each) && (!each.name || places.test(String(each.in))));
    if (!isSound) note(below(place, 'parameters', index), 'is no parameter with a known "in", and is left out');
    return isSound;
  });
}

export function dropOddEntries(root: unknown, note: Note): void {
  if (!isPlain(root) || !isPlain(root.paths)) return;
  const places = root.swagger ? /^(query|header|path|cookie|body|formData)$/ : /^(query(string)?|header|path|cookie)$/;
  for (const [path, item] of withoutExtensions(root.paths)) {
    dropUnlessObject(root.paths, path, '#/paths', note);
    if (!isPlain(item)) continue;
    const itemPlace = below('#/paths', path);
    dropOddParameters(item, itemPlace, places, note);
    for (const method of ALL_METHOD_KEYS) {
      dropUnlessObject(item, method, itemPlace, note);
      const [operation, place] = [item[method], below(itemPlace, method)];
      if (!isPlain(operation)) continue;
      dropOddParameters(operation, place, places, note);
      dropUnlessObject(operation, 'requestBody', place, note);
    }
  }
}
