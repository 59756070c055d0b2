/** A press can also end without a release, as when it opens a menu or becomes a drag. */
const ENDS_OF_A_PRESS = ['mouseup', 'dragend', 'contextmenu', 'keydown'];

/**
 * A field loses the focus when the button goes down, and a click needs it to come up on the same control. An error or
 * warning shown in between would move that control away, so fields inside `form` hear of their blur at the release.
 * It is a `ref` callback.
 */
export function steadyClicks(form: HTMLElement): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  let pressed = false;
  let held: FocusEvent | undefined;

  const hold = (event: FocusEvent): void => {
    if (!pressed || held) return;
    held = event;
    event.stopPropagation();
  };
  const release = (): void => {
    const { target, relatedTarget } = held ?? {};
    [pressed, held] = [false, undefined];
    if (target !== document.activeElement)
      target?.dispatchEvent(new FocusEvent('focusout', { bubbles: true, relatedTarget }));
  };

  addEventListener('mousedown', () => (pressed = true), options);
  form.addEventListener('focusout', hold, options);
  for (const type of ENDS_OF_A_PRESS) addEventListener(type, release, options);
  return () => listening.abort();
}
