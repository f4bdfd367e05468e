import 'reflect-metadata';
import { FlagClient } from 'acme-flags';
import { useFlags } from 'acme-flags/tsyringe';
import { container as root } from 'tsyringe';

const options = { flags: { beta: ['ann'], dark: true } };
const fake = { isOn: async () => 'faked' } as unknown as FlagClient;

const container = root.createChildContainer();
await using _library = await useFlags(container, options);
console.log(await container.resolve(FlagClient).isOn('dark'));
container.registerInstance(FlagClient, fake);
console.log(await container.resolve(FlagClient).isOn('dark'));
