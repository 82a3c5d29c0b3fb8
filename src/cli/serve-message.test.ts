import { expect, test } from 'vitest';
import { serveMessage } from './serve-message.ts';

const loopback = [
  { address: '127.0.0.1', family: 'IPv4', internal: true },
  { address: '::1', family: 'IPv6', internal: true },
];
const interfaces = () => ({
  lo: loopback,
  wlan0: [
    { address: 'fe80::1c', family: 'IPv6', internal: false },
    { address: '2001:db8::7', family: 'IPv6', internal: false },
    { address: '192.0.2.7', family: 'IPv4', internal: false },
  ],
  eth0: [{ address: '198.51.100.3', family: 'IPv4', internal: false }],
});
const url = 'http://127.0.0.1:4321/';
const urlsIn = (message) => message.match(/http:\S+/g);

test('one address gets one line', () => {
  expect(serveMessage({ url }, interfaces)).toBe(`failbit is running at ${url}`);
});

test('0.0.0.0 lists each IPv4 address with its interface', () => {
  expect(serveMessage({ url, everywhere: '0.0.0.0' }, interfaces).split('\n')).toEqual([
    `failbit is running at ${url}`,
    'Others on your network can open:',
    '  http://192.0.2.7:4321/  (wlan0)',
    '  http://198.51.100.3:4321/  (eth0)',
    'Browsers keep progress by address, so give a class the same one each time.',
  ]);
});

test(':: adds the IPv6 addresses that a browser can open, and all keep the base path', () => {
  const site = { url: 'http://127.0.0.1:80/cpp/', everywhere: '::' };
  expect(urlsIn(serveMessage(site, interfaces))).toEqual([
    'http://127.0.0.1:80/cpp/',
    'http://192.0.2.7:80/cpp/',
    'http://198.51.100.3:80/cpp/',
    'http://[2001:db8::7]:80/cpp/',
  ]);
});

test('says when there is no network', () => {
  const message = serveMessage({ url, everywhere: '0.0.0.0' }, () => ({ lo: loopback }));
  expect(message).toContain('no network address');
  expect(urlsIn(message)).toEqual([url]);
});

test('says when the port had to change', () => {
  const message = serveMessage({ url: 'http://127.0.0.1:4322/', busyPort: 4321 }, interfaces);
  expect(message).toMatch(/^failbit is running at \S+:4322\/\nPort 4321 is in use.*progress/);
});
