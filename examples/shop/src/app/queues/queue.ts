export type Pack = (orderId: number) => Promise<void>;

/** The orders that wait to be packed. */
export interface Queue {
  add(orderId: number): Promise<void>;
  /** Begins to take jobs. */
  work(pack: Pack): void;
  /** Waits for the jobs that this process has taken. Orders can still be added. */
  drain(): Promise<void>;
  close(): Promise<void>;
}
