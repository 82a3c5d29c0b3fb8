import { siteUrl } from './url.ts';

/** Registering downloads the whole site, so it waits until this page has loaded and gone quiet. */
export function registerServiceWorker(): void {
  const register = async (): Promise<void> => {
    try {
      await navigator.serviceWorker.register(siteUrl('/sw.js'));
    } catch {
      // Plain HTTP and blocked storage allow no service worker. The site still works online.
    }
  };
  addEventListener('load', () => {
    // eslint-disable-next-line baseline/use-baseline -- guarded
    if ('requestIdleCallback' in globalThis) requestIdleCallback(register, { timeout: 3000 });
    else setTimeout(register, 1000);
  });
}
