import type { NetworkInterfaceInfo } from 'node:os';
import { siteAddress, type ServedSite } from './site-server.ts';

type Interfaces = NodeJS.Dict<Pick<NetworkInterfaceInfo, 'address' | 'family' | 'internal'>[]>;

/** A URL cannot say which link an IPv6 link-local address is on. */
const LINK_LOCAL = /^fe[89ab]/i;

function classAddresses(
  { url, everywhere }: Omit<ServedSite, 'server'>,
  all: Interfaces,
): string[] {
  const { port, pathname } = new URL(url);
  // A socket on "::" takes IPv4 too, which is listed first as it is easier to type.
  const families = everywhere === '::' ? ['IPv4', 'IPv6'] : ['IPv4'];
  return families.flatMap((wanted) =>
    Object.entries(all).flatMap(([name, addresses = []]) =>
      addresses
        .filter(({ family, internal }) => family === wanted && !internal)
        .filter(({ address }) => !LINK_LOCAL.test(address))
        .map(({ address }) => `  ${siteAddress(address, Number(port || 80), pathname)}  (${name})`),
    ),
  );
}

/** What `failbit serve` prints. Scripts take the URL from its first line. */
export function serveMessage(
  site: Omit<ServedSite, 'server'>,
  interfaces: () => Interfaces,
): string {
  const lines = [`failbit is running at ${site.url}`];
  if (site.everywhere) {
    const addresses = classAddresses(site, interfaces());
    if (addresses.length === 0) {
      lines.push('This machine has no network address, so others cannot reach it.');
    } else {
      lines.push(
        'Others on your network can open:',
        ...addresses,
        'Browsers keep progress by address, so give a class the same one each time.',
      );
    }
  }
  if (site.busyPort !== undefined) {
    lines.push(
      `Port ${site.busyPort} is in use, so this is another address, without the progress saved there.`,
      `To get that progress back, free port ${site.busyPort} and start again.`,
    );
  }
  return lines.join('\n');
}
