/** How long a shutdown that was given no signal waits for work under way, in milliseconds. */
export const GRACE = 2000;

/** Waits for work that someone else began, and whose failure is theirs to report. It may be waiting for us. */
export function waitBriefly(running: unknown): Promise<void> {
  return new Promise((done) => {
    const timer = setTimeout(done, GRACE);
    const finish = (): void => {
      clearTimeout(timer);
      done();
    };
    Promise.resolve(running).then(finish, finish);
  });
}
