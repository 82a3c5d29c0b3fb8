import { networkInterfaces } from 'node:os';
import { Command, InvalidArgumentError, Option } from 'commander';
import { serveMessage } from './serve-message.ts';
import { DEFAULT_PORT, serveSite, type ServeOptions } from './site-server.ts';

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a whole number from 0 to 65535.');
}

function parseHost(text: string): string {
  // Node would take an empty host to mean every interface.
  if (text.trim() !== '') return text;
  throw new InvalidArgumentError('A host is a name or an address, such as 127.0.0.1.');
}

export const serveCommand = new Command('serve')
  .description('serve the site and print its URL')
  .option(
    '--port <number>',
    `the port (default: the first free one from ${DEFAULT_PORT})`,
    parsePort,
  )
  .addOption(
    new Option(
      '--host [address]',
      'the address to listen on; alone, opens the site to your network',
    )
      .argParser(parseHost)
      .default('127.0.0.1')
      .preset('0.0.0.0'),
  )
  .action(async (options: ServeOptions) => {
    console.log(serveMessage(await serveSite(options), networkInterfaces));
  });
