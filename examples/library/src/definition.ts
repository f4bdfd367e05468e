// The whole library, written once.
import {
  current,
  defineLibrary,
  defineModule,
  factory,
  resource,
  token,
  type Library,
} from '@interbubble/contracts';
import {
  InMemoryProvider,
  NOOP_PROVIDER,
  OpenFeature,
  type Client,
  type EvaluationContext,
} from '@openfeature/server-sdk';
import * as v from 'valibot';
import { FlagClient, Visitor, type FlagOptions, type FlagServices } from './services.js';

const schema = v.object({
  flags: v.record(v.string(), v.union([v.boolean(), v.array(v.string())])),
  userHeader: v.optional(v.string(), 'x-user'),
});

const Options = token<v.InferOutput<typeof schema>>()('acme-flags/options');
const Incoming = token<Request>()('acme-flags/request');
const Sdk = token<Client>()('sdk');

let connections = 0;

async function connect({ flags }: FlagOptions): Promise<Client> {
  const entries = Object.entries(flags).map(([flag, users]) => {
    const isOnFor = ({ targetingKey = '' }: EvaluationContext): boolean =>
      Array.isArray(users) ? users.includes(targetingKey) : users;
    const contextEvaluator = (context: EvaluationContext): 'on' | 'off' =>
      isOnFor(context) ? 'on' : 'off';
    return [
      flag,
      {
        variants: { on: true, off: false },
        defaultVariant: 'off',
        disabled: false,
        contextEvaluator,
      },
    ] as const;
  });
  // OpenFeature keeps one provider for each domain, for the whole process.
  const domain = `acme-flags/${++connections}`;
  await OpenFeature.setProviderAndWait(domain, new InMemoryProvider(Object.fromEntries(entries)));
  return OpenFeature.getClient(domain);
}

const disconnect = ({ metadata }: Client): Promise<void> =>
  OpenFeature.setProviderAndWait(metadata.domain!, NOOP_PROVIDER);

const module = defineModule({
  name: 'acme-flags',
  imports: [Options, { id: Incoming, optional: true }],
  exports: [FlagClient, Visitor],
  services: [
    resource(Sdk, [Options], connect, { dispose: disconnect }),
    factory(
      Visitor,
      [Options, Incoming],
      ({ userHeader }, request?: Request) =>
        new Visitor(request?.headers.get(userHeader) ?? undefined),
      { lifetime: 'scoped' },
    ),
    factory(
      FlagClient,
      [Sdk, current(Visitor)],
      (sdk, visitor) => new FlagClient(sdk, () => (visitor.isActive() ? visitor.get() : undefined)),
    ),
  ],
});

export const flags: Library<FlagOptions, FlagServices> = defineLibrary({
  module,
  options: { id: Options, schema },
  request: Incoming,
  expose: { flags: FlagClient, visitor: Visitor },
});
