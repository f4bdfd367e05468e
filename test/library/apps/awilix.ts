import type { FlagClient } from 'acme-flags';
import { useFlags } from 'acme-flags/awilix';
import { asValue, createContainer } from 'awilix';

const options = { flags: { beta: ['ann'], dark: true } };
const fake = { isOn: async () => 'faked' } as unknown as FlagClient;

const container = createContainer<{ flags: FlagClient }>();
await using _library = await useFlags(container, options);
console.log(await container.cradle.flags.isOn('dark'));
container.register({ flags: asValue(fake) });
console.log(await container.cradle.flags.isOn('dark'));
