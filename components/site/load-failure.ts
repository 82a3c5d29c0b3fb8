/** How Chromium, Firefox, Safari and Vite's loader word a script or style that did not arrive. */
const NOT_FETCHED = /dynamically imported module|module script failed|Unable to preload/i;

/** Says why a part of the site that loads on demand did not. Only a failed fetch is called one. */
export function loadFailure(part: string, error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return NOT_FETCHED.test(message)
    ? `${part} could not be fetched. Reload the page.`
    : `${part} could not start, because of an error in this site: ${message}`;
}
