// What the `@example` comments take for granted. A name that ends in `_PACKAGE` is that package's own.
import type { HttpClient } from '@angular/common/http';
import type { InjectionToken } from '@angular/core';
import type {
  App,
  Definition,
  Id,
  Library,
  OptionsSchema,
  Scope,
  ServiceProvider,
  ServiceRegistry,
  Token,
} from '@interbubble/core';
import type { ImmutableDriver } from '@interbubble/conformance';
import type { ContextId } from '@nestjs/core';
import type { initTRPC } from '@trpc/server';
import type { AwilixContainer } from 'awilix';
import type { Context, Effect, Layer } from 'effect';
import type { Express, Router } from 'express';
import type { FastifyInstance } from 'fastify';
import type { GraphQLSchema } from 'graphql';
import type { Hono } from 'hono';
import type { Container as Inversify } from 'inversify';
import type { DependencyContainer } from 'tsyringe';
import type { Token as TypeDIToken } from 'typedi';

export { inject } from '@angular/core';
export { bootstrapApplication } from '@angular/platform-browser';
export { fromAwilix } from '@interbubble/awilix';
export { Module } from '@nestjs/common';
export { ConfigService } from '@nestjs/config';
export { getRepositoryToken } from '@nestjs/typeorm';
export { asFunction } from 'awilix';
export { Effect } from 'effect';
export { default as express } from 'express';
export { Container as Container_typedi } from 'typedi';
export { Repository as Repository_nest } from 'typeorm';
export { test } from 'vitest';

type Log = Pick<Console, 'log'>;
interface Connection {
  ping(): boolean;
  close(): void;
  insert(row: unknown): void;
  transaction(work: (tx: Connection) => Promise<void>): Promise<void>;
}
export declare const Logger: Token<Log>, AuditLog: Token<Log>;
export declare const Db: Token<Connection>,
  Replica: Token<Connection>,
  Tx: Token<Connection>,
  Transaction: Token<Connection>;
export declare const Url: Token<string>,
  DbUrl: Token<string>,
  ReplicaUrl: Token<string>,
  Host: Token<string>,
  Currency: Token<string>;
export declare const User: Token<string | undefined>, Port: Token<number>, Fonts: Token<string[]>;
export declare const Send: Token<(text: string) => void>;
export declare const HealthChecks: Token<(() => boolean)[]>,
  Commands: Token<string[]>,
  Menu: Token<{ size(): number }>;
export declare const Worker: Token<(job: (tx: Connection) => void) => Promise<void>>;
interface Engine {
  addFilter(name: string, value: string): Engine;
}
export declare const Templates: Token<Engine>;
export declare function connect(url: string): Promise<Connection>;
export declare function isLoggerAware(service: unknown): service is { setLogger(log: Log): void };

export declare class Mailer {
  send(to?: string): void;
}
export declare class SmtpMailer extends Mailer {
  constructor(first: unknown, logger?: Log);
}
export declare class Reports {}
export declare class PdfReports {
  constructor(fonts: string[]);
}
export declare class Repository {
  constructor(db: Connection, table: string);
  setLogger(log: Log): void;
}
export declare class Client {
  setTimeout(milliseconds: number): void;
}
export declare class Orders {
  create(): never;
  list(): Promise<string[]>;
  place(order: { sku: string }): void;
}
export declare const Orders_contracts: Token<{ add(order: object): void }>;
export declare class AllOrders extends Orders {}
export declare class Users {}
export declare class User_nest {}
export declare class UsersModule {}
export declare class Root {}
export declare class Audit {
  constructor(scope: Scope);
}
export declare class Api {
  constructor(http: HttpClient);
}
export type Entry = object;
export type Cache = Map<string, string>;

export declare class FlagClient {
  isOn(): boolean;
}
export interface FlagOptions {
  readonly url: string;
}
export declare const Options: Token<FlagOptions>, schema: OptionsSchema<FlagOptions, FlagOptions>;
export declare const options: { id: typeof Options }, expose: { flags: typeof FlagClient };
export declare const flags: Library<FlagOptions, { flags: FlagClient }>, library: typeof flags;

export declare const module: ServiceProvider,
  mail: ServiceProvider,
  billing: ServiceProvider,
  orders: ServiceProvider,
  database: ServiceProvider;
export declare const modules: ServiceProvider[],
  services: Definition[],
  overrides: Definition[],
  imports: readonly Id[];
export declare const app: App, scope: Scope, legacy: App, error: unknown;

export declare const container: AwilixContainer, current_invoker: AwilixContainer;
export declare const container_inversify: Inversify, container_tsyringe: DependencyContainer;
export declare function disposeInOrder(container: object): Promise<void>;
export declare class Container {}
export declare function fromMine(container: Container): ServiceRegistry;
export declare const bubble: ImmutableDriver['bubble'], host: ImmutableDriver['host'];

export declare const server: FastifyInstance,
  admin: FastifyInstance,
  web: Express,
  adminRouter: Router,
  hono: Hono;
export declare const t: ReturnType<typeof initTRPC.create>;
export declare const schema_http: GraphQLSchema;
export declare function createYoga(options: { schema: GraphQLSchema }): object;
export declare const job: { run(): Promise<void> }, contextId: ContextId;

export declare const URL: InjectionToken<string>,
  API_URL: InjectionToken<string>,
  API_URL_typedi: TypeDIToken<string>;
export declare const Database: Context.Service<'Database', Connection>, Db_effect: typeof Database;
export declare const Users_effect: Context.Service<'Users', Users>,
  UsersLive: Layer.Layer<'Users', never, 'Database'>;
export declare const program: Effect.Effect<void>, LogLive: Layer.Layer<never>;
