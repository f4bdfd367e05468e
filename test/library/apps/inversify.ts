import { FlagClient } from 'acme-flags';
import { useFlags } from 'acme-flags/inversify';
import { Container } from 'inversify';

const options = { flags: { beta: ['ann'], dark: true } };
const fake = { isOn: async () => 'faked' } as unknown as FlagClient;

const container = new Container();
await using _library = await useFlags(container, options);
console.log(await container.get(FlagClient).isOn('dark'));
container.unbind(FlagClient);
container.bind(FlagClient).toConstantValue(fake);
console.log(await container.get(FlagClient).isOn('dark'));
