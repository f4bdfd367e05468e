// What Interbubble's own packages share. It is no public API, and may change in any release.
export * from '@interbubble/contracts/internal';
