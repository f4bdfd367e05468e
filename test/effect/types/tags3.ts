import { Context } from 'effect';

export class Db extends Context.Tag('db')<Db, { url: string }>() {}
export class Users extends Context.Tag('users')<Users, { count: number }>() {}
export const Clock = Context.GenericTag<{ now: number }>('clock');
