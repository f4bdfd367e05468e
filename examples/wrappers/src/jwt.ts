// A guard that checks a bearer token, on jose.
import {
  construct,
  defineLibrary,
  defineModule,
  factory,
  token,
  type RequestHook,
} from '@interbubble/contracts';
import { jwtVerify, SignJWT, type JWTPayload } from 'jose';
import * as v from 'valibot';

const schema = v.object({
  secret: v.pipe(v.string(), v.minLength(32)),
  issuer: v.optional(v.string()),
  audience: v.optional(v.string()),
});
const routeSchema = v.object({ optional: v.optional(v.boolean()), role: v.optional(v.string()) });
type Settings = v.InferOutput<typeof schema>;
type Route = v.InferOutput<typeof routeSchema>;

export class Tokens {
  readonly #key: Uint8Array;
  readonly #claims: Omit<Settings, 'secret'>;

  constructor({ secret, ...claims }: Settings) {
    this.#key = new TextEncoder().encode(secret);
    this.#claims = claims;
  }

  sign(payload: JWTPayload, expiresIn: string | number = '1h'): Promise<string> {
    const { issuer: iss, audience: aud } = this.#claims;
    return new SignJWT({ iss, aud, ...payload })
      .setProtectedHeader({ alg: 'HS256' })
      .setExpirationTime(expiresIn)
      .sign(this.#key);
  }

  async verify(text: string): Promise<JWTPayload> {
    return (await jwtVerify(text, this.#key, { ...this.#claims, algorithms: ['HS256'] })).payload;
  }
}

/** Who is asking. It has no `claims` on a route that is public. */
export class Auth {
  claims: JWTPayload | undefined;
}

const Options = token<Settings>()('acme/jwt/options');
const Guard = token<RequestHook<Route>>()('acme/jwt/guard');

const refusal = (status: number, message: string, cause?: unknown): Error =>
  Object.assign(new Error(message, { cause }), { status });

const guarding =
  (tokens: Tokens, auth: Auth): RequestHook<Route> =>
  async (call) => {
    const [, text] = /^Bearer (\S+)$/i.exec(call.header('authorization') ?? '') ?? [];
    if (!text && call.route?.optional && !call.route.role) return;
    try {
      auth.claims = await tokens.verify(text ?? '');
    } catch (cause) {
      call.setHeader('www-authenticate', 'Bearer');
      throw refusal(401, 'No valid token', cause);
    }
    if (call.route?.role && auth.claims.role !== call.route.role)
      throw refusal(403, 'Another role is needed');
  };

export const jwt = defineLibrary({
  module: defineModule({
    name: 'acme/jwt',
    imports: [Options],
    exports: [Tokens, Auth, Guard],
    services: [
      construct(Tokens, Tokens, [Options]),
      construct(Auth, Auth, [], { lifetime: 'scoped' }),
      factory(Guard, [Tokens, Auth], guarding, { lifetime: 'scoped' }),
    ],
  }),
  options: { id: Options, schema },
  expose: { tokens: Tokens, auth: Auth },
  onRequest: Guard,
  routeOptions: { name: 'jwt', schema: routeSchema },
});
