import stylesheet from '@pagefind/default-ui/css/ui.css?url';
import { loadFailure } from './load-failure.ts';
import { siteUrl } from './url.ts';

async function mountPagefind(): Promise<void> {
  document.head.append(
    Object.assign(document.createElement('link'), { rel: 'stylesheet', href: stylesheet }),
  );
  // @ts-expect-error The package has no types.
  const { PagefindUI } = await import('@pagefind/default-ui');
  new PagefindUI({
    element: '#search-results',
    baseUrl: siteUrl('/'),
    bundlePath: siteUrl('/pagefind/'),
    showImages: false,
    showSubResults: true,
    translations: { placeholder: 'setw, getline, constexpr…' },
  });
}

/** Wires up the search dialog. Pagefind is fetched when the dialog first opens. */
export function setUpSearch(): void {
  const dialog = document.querySelector<HTMLDialogElement>('#search-dialog');
  const problem = document.querySelector('#search-problem');
  if (!dialog || !problem) return;
  let mounted: Promise<void> | undefined;

  const open = async (): Promise<void> => {
    dialog.showModal();
    if (import.meta.env.DEV) {
      problem.textContent = 'Search needs the built site: run npm start.';
      return;
    }
    try {
      await (mounted ??= mountPagefind());
      dialog.querySelector('input')?.focus();
    } catch (error) {
      problem.textContent = loadFailure('Search', error);
    }
  };

  document.querySelector('#search-open')?.addEventListener('click', open);
  dialog.addEventListener('click', ({ target }) => {
    if (target === dialog || (target instanceof Element && target.closest('a'))) dialog.close();
  });
  addEventListener('keydown', (event) => {
    if (event.defaultPrevented || event.key !== 'k' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    if (dialog.open) dialog.close();
    else void open();
  });
}
