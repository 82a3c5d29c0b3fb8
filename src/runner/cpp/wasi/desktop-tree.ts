import { Device, Directory, STANDARD_DEVICES } from './file-system.ts';

/** The few places of desktop Linux that programs name. toolchain/runtime/files.cpp starts them in `home`. */
export function desktopTree(): { root: Directory; home: Directory } {
  const root = new Directory();
  const homes = root.add('home', new Directory());
  const devices = root.add('dev', new Directory());
  root.add('tmp', new Directory());
  for (const name of [...STANDARD_DEVICES, 'null', 'full'] as const)
    devices.add(name, new Device(name));
  root.permissions = devices.permissions = 0o555;
  return { root, home: homes.add('learner', new Directory()) };
}
