/**
 * Runs in the page, from its source text, so it can use nothing outside itself. An action throws
 * before it does anything if the page is not ready for it, and can then be tried again.
 */
export function actionsIn(scope: string) {
  const nameOf = (element: Element) =>
    element.getAttribute('aria-label') ??
    document.getElementById(element.getAttribute('aria-labelledby') ?? '')?.textContent ??
    ((element as HTMLInputElement).labels?.[0] ?? element).textContent;

  function find(selector: string, name?: string) {
    const found = [...document.querySelectorAll<HTMLElement>(`${scope} :is(${selector})`)].find(
      (element) => name === undefined || nameOf(element)?.trim() === name,
    );
    if (!found) throw new Error(`There is no ${name ?? selector}.`);
    return found;
  }
  const editor = () => find('[contenteditable=true]', 'Code');

  return {
    /** Gives the errors that the page has thrown since the last call. */
    takeErrors() {
      const page = window as { thrown?: string[] };
      if (!page.thrown) {
        const thrown: string[] = (page.thrown = []);
        // One with no `error` is only a notice, such as that a ResizeObserver ran late.
        addEventListener('error', ({ error }) => error && thrown.push(String(error)));
        addEventListener('unhandledrejection', ({ reason }) => thrown.push(String(reason)));
      }
      return page.thrown.splice(0);
    },

    /** WebKit's driver returns from a navigation before the page's scripts have run. */
    seeLoaded() {
      if ('isLeft' in window || document.readyState !== 'complete') {
        throw new Error('The page has not loaded.');
      }
    },

    see(text: string, name?: string) {
      const place = name ? find('[aria-label], [aria-labelledby]', name) : find('*').closest(scope);
      if (!place?.textContent?.includes(text)) throw new Error(`"${text}" is not there.`);
    },

    press(name: string) {
      const control = find('button, input[type=radio]', name);
      if (control.matches(':disabled, [aria-disabled=true]')) throw new Error(`${name} is off.`);
      control.scrollIntoView({ block: 'center' });
      control.click();
    },

    fill(selector: string, text: string, name?: string) {
      const field = find(selector, name) as HTMLInputElement;
      if (field.closest('astro-island[ssr]')) throw new Error('Its script has not come yet.');
      field.value = text;
      field.dispatchEvent(new Event('input', { bubbles: true }));
    },

    /** Pastes, as typing would have the editor close brackets and indent. */
    write(language: string, source: string) {
      if (editor().dataset.language !== language) throw new Error(`No ${language} editor is open.`);
      const modifier = /Mac/.test(navigator.platform) ? 'metaKey' : 'ctrlKey';
      editor().focus();
      editor().dispatchEvent(new KeyboardEvent('keydown', { key: 'a', [modifier]: true }));
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', source);
      editor().dispatchEvent(Object.assign(new Event('paste'), { clipboardData }));
    },

    /** A reload abandons a write that is under way. */
    async seeStoredPass(key: string) {
      const result = <Result>(request: IDBRequest<Result>) =>
        new Promise<Result>((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await result(indexedDB.open('failbit'));
      const item = await result(database.transaction('items').objectStore('items').get(key));
      database.close();
      if (!item?.passed || item.draft?.source !== item.passed.source) {
        throw new Error(`${key} is not stored as passed.`);
      }
    },
  };
}
