import type { RefObject } from 'preact';
import { useEffect, useState } from 'preact/hooks';

/** Makes a hook that is true from the time that an element first comes within `rootMargin` of the window. */
function reaching(rootMargin: string): (element: RefObject<Element>, startsReached?: boolean) => boolean {
  const listeners = new WeakMap<Element, () => void>();
  let observer: IntersectionObserver | undefined;
  return function useReached(element, startsReached = false) {
    const [isReached, setReached] = useState(startsReached);
    useEffect(() => {
      const target = element.current;
      if (isReached || !target) return;
      observer ??= new IntersectionObserver(
        (entries) => entries.forEach((entry) => entry.isIntersecting && listeners.get(entry.target)?.()),
        { rootMargin },
      );
      listeners.set(target, () => setReached(true));
      observer.observe(target);
      return () => observer?.unobserve(target);
    }, [isReached]);
    return isReached;
  };
}

/** Within a screen of the window: for what must be there by the time that it is seen. */
export const useAwake = reaching('100% 0px');

/** In the window: for what is needed only once the reader acts. */
export const useSeen = reaching('0px');
