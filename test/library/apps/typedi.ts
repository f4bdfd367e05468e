import 'reflect-metadata';
import { FlagClient } from 'acme-flags';
import { useFlags } from 'acme-flags/typedi';
import { Container } from 'typedi';

const options = { flags: { beta: ['ann'], dark: true } };
const fake = { isOn: async () => 'faked' } as unknown as FlagClient;

const container = Container;
await using _library = await useFlags(container, options);
console.log(await container.get(FlagClient).isOn('dark'));
container.set(FlagClient, fake);
console.log(await container.get(FlagClient).isOn('dark'));
