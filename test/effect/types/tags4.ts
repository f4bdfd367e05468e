import { Context } from 'effect';

export class Db extends Context.Service<Db, { url: string }>()('db') {}
export class Users extends Context.Service<Users, { count: number }>()('users') {}
export const Clock = Context.Service<{ now: number }>('clock');
