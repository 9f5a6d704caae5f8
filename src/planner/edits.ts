import type { Change } from '../model/change';
import type { Edits } from '../model/resource';
import type { View } from '../model/view';
import { diffViews } from './differ';
import { Draft } from './draft';
import { orderChanges } from './order';

/** The ordered changes that carry out edits made outside any stack. */
export function changesForEdits(existing: View, edits: Edits): Change[] {
  const draft = new Draft(existing);
  draft.edit(edits);
  return orderChanges(diffViews(existing, draft, draft.touched()));
}
