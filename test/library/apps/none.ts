import { createFlags } from 'acme-flags';

const options = { flags: { beta: ['ann'], dark: true } };
await using library = await createFlags(options);
const request = new Request('http://localhost/', { headers: { 'x-user': 'ann' } });
console.log(
  await library.flags.isOn('dark'),
  await library.run(({ flags }) => flags.isOn('beta'), { request }),
);

// @ts-expect-error a flag is a boolean or a list
await createFlags({ flags: { beta: 'secret' } }).catch((error: Error) =>
  console.log(error.message),
);
