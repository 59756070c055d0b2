/**
 * Drawers and dialogs are layers over a page, and the browser's Back closes the top one.
 *
 * A page can catch Back only if it leads to an entry of the same document, so the first layer doubles the page's entry.
 * The lower one of the pair is a backstop. It is never removed, because that takes a traversal, which would race with
 * whatever the user does next. Once no layer is open, Back and Forward pass through it instead.
 */
import { useRouter, type RouterHistory } from '@tanstack/react-router';
import { useEffect, useEffectEvent } from 'react';

const layers: (() => void)[] = [];
const watched = new WeakSet<RouterHistory>();
/** The places in the history of the entries that have a backstop under them. */
const covered = new Set<number>();

function placeOf({ state }: RouterHistory['location']): number {
  const { __TSR_index: place } = state;
  return place;
}

function watch(history: RouterHistory): void {
  watched.add(history);
  history.subscribe(({ action, location }) => {
    if (action.type === 'PUSH') for (const place of covered) if (place >= placeOf(location)) covered.delete(place);
  });
  history.block({
    enableBeforeUnload: false,
    blockerFn({ action, currentLocation, nextLocation }) {
      if (action === 'BACK' && layers.length > 0) {
        // The router undoes the step. Closing may change the address, so it waits until the right entry is current.
        addEventListener('popstate', () => layers.at(-1)?.(), { once: true });
        return true;
      }

      if (!('backstop' in nextLocation.state)) return false;

      if (action === 'FORWARD') history.forward();
      if (action === 'BACK') {
        // Its address still names the drawer that it was made for.
        window.history.replaceState(nextLocation.state, '', currentLocation.href);
        history.back();
      }
      return false;
    },
  });
}

function addBackstop(history: RouterHistory): void {
  if (covered.has(placeOf(history.location))) return;

  const { href } = history.location;
  history.replace(href, { backstop: true }, { ignoreBlocker: true });
  history.flush();
  history.push(href, {}, { ignoreBlocker: true });
  history.flush();
  covered.add(placeOf(history.location));
}

/**
 * While the component is mounted and `open`, Back stays on the page and calls `onBack`, unless a layer that opened
 * later takes it. `onBack` may close the layer, ask first, or do nothing.
 */
export function useBackCloses(onBack: () => void, open = true): void {
  const { history } = useRouter();
  const back = useEffectEvent(onBack);

  useEffect(() => {
    if (!open) return undefined;
    if (!watched.has(history)) watch(history);
    addBackstop(history);

    const layer = (): void => back();
    layers.push(layer);
    return () => void layers.splice(layers.indexOf(layer), 1);
  }, [history, open]);
}
