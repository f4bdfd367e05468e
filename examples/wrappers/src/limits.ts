// A rate limiter, on rate-limiter-flexible.
import {
  defineLibrary,
  defineModule,
  factory,
  token,
  type Call,
  type LibraryLogger,
  type RequestHook,
} from '@interbubble/contracts';
import { RateLimiterMemory, RateLimiterRes, type RateLimiterAbstract } from 'rate-limiter-flexible';
import * as v from 'valibot';

type MakeStore = (settings: {
  points: number;
  duration: number;
  keyPrefix: string;
}) => RateLimiterAbstract;
const aFunction = <F>(): v.GenericSchema<F> =>
  v.custom<F>((given) => typeof given === 'function', 'must be a function');
const count = v.pipe(v.number(), v.integer(), v.minValue(1));

const schema = v.object({
  max: v.optional(count, 100),
  seconds: v.optional(count, 60),
  /** Says who is asking. By default it is the client's address. */
  key: v.optional(aFunction<(call: Call) => string | undefined>()),
  /** Makes the counters, for example in Redis. By default they are in memory. */
  store: v.optional(aFunction<MakeStore>()),
});
// A route names its counter, so that several processes can share it.
const routeSchema = v.object({ name: v.string(), max: count, seconds: v.optional(count) });
type Route = v.InferOutput<typeof routeSchema>;

const Options = token<v.InferOutput<typeof schema>>()('acme/limits/options');
const Log = token<LibraryLogger>()('acme/limits/logger');
const Check = token<RequestHook<Route>>()('acme/limits/check');

function limiting(options: v.InferOutput<typeof schema>, log: LibraryLogger): RequestHook<Route> {
  const { key = (call) => call.ip, store = (settings) => new RateLimiterMemory(settings) } =
    options;
  const counters = new Map<string, RateLimiterAbstract>();
  return async (call) => {
    const {
      name = '',
      max,
      seconds = options.seconds,
    } = call.route ?? { name: '', max: options.max, seconds: undefined };
    const client = key(call);
    if (client === undefined)
      throw new Error('acme/limits cannot tell who is asking.\nGive it the option "key".');
    if (!counters.has(name))
      counters.set(name, store({ points: max, duration: seconds, keyPrefix: `limit:${name}` }));

    // A refusal and a store's failure both reject.
    const state = await counters
      .get(name)!
      .consume(client)
      .catch((reason: unknown) => {
        if (reason instanceof RateLimiterRes) return reason;
        log.error('The store of the rate limiter has failed.', { path: call.path });
        throw reason;
      });
    const wait = String(Math.ceil(state.msBeforeNext / 1000));
    call.setHeader('x-ratelimit-limit', String(max));
    call.setHeader('x-ratelimit-remaining', String(state.remainingPoints));
    call.setHeader('x-ratelimit-reset', wait);
    if (state.consumedPoints <= max) return undefined;
    return new Response('Too many requests', { status: 429, headers: { 'retry-after': wait } });
  };
}

export const limits = defineLibrary({
  module: defineModule({
    name: 'acme/limits',
    imports: [Options, Log],
    exports: [Check],
    services: [factory(Check, [Options, Log], limiting)],
  }),
  options: { id: Options, schema, showMessages: true },
  logger: Log,
  expose: {},
  onRequest: Check,
  routeOptions: { name: 'rateLimit', schema: routeSchema },
});
