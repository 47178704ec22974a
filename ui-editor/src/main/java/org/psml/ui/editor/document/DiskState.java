package org.psml.ui.editor.document;

/** How a document's file stood when it was last looked at. */
public enum DiskState {
  /** It holds the version that the document's text was made from. */
  PRESENT,
  /** It has never been saved. */
  NEW,
  /** Another program has deleted or moved it. */
  DELETED,
  /** It cannot be read as text any more. */
  DAMAGED,
  /** It has changed while the document had unsaved text, and the user must choose a version. */
  CHANGED
}
