// Written out, since classes made in a loop would share one slow constructor.

class S0 {}
class S1 {
  constructor(readonly s0: S0) {}
}
class S2 {
  constructor(readonly s1: S1) {}
}
class S3 {
  constructor(readonly s2: S2) {}
}
class S4 {
  constructor(readonly s3: S3) {}
}
class S5 {
  constructor(readonly s4: S4) {}
}
class S6 {
  constructor(readonly s5: S5) {}
}
class S7 {
  constructor(readonly s6: S6) {}
}
class S8 {
  constructor(readonly s7: S7) {}
}
class S9 {
  constructor(readonly s8: S8) {}
}

export type Class = new (...services: never[]) => object;

/** Each needs the one before it, in a parameter that is named after that one's id. */
export const CHAIN: readonly Class[] = [S0, S1, S2, S3, S4, S5, S6, S7, S8, S9];
export const IDS = ['s0', 's1', 's2', 's3', 's4', 's5', 's6', 's7', 's8', 's9'] as const;
export const TOP = 's9';

export class Db {}
export class Handler {
  constructor(
    readonly request: object,
    readonly db: Db,
  ) {}
}
