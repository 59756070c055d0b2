const forms = new Set<() => boolean>();

/** Makes a form known until the returned function is called. */
export function holdTyping(isTyped: () => boolean): () => void {
  forms.add(isTyped);
  return () => void forms.delete(isTyped);
}

/** Whether a form on the page holds typing, which would go with it if the page gave way to "not found". */
export function pageHoldsTyping(): boolean {
  return [...forms].some((isTyped) => isTyped());
}
