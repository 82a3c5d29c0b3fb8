/** The host has moved on to another compiler, and this page's scripts fit only the old one. */
export class OutdatedPage extends Error {
  constructor() {
    super(
      'This site was updated after this page was opened. Reload the page to run C++. Copy your code first if it is not being saved.',
    );
  }
}
