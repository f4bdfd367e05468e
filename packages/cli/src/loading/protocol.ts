import type { CompositionGraph, GraphProblem, GraphWarning } from '@interbubble/core';
import type { Feature } from '@interbubble/core/internal';

/** The options that every command has. */
export interface SourceOptions {
  readonly overlay?: readonly string[];
  readonly assumeImports?: boolean;
  readonly parent?: string;
}

export interface Job extends SourceOptions {
  readonly file: string;
  /** Also start and dispose the app, giving each this many milliseconds. */
  readonly startWithin?: number;
  /** Find only the features that the file needs. */
  readonly findsFeatures?: boolean;
}

export type Finding = Omit<GraphProblem, 'services'>;

export interface Warning extends Omit<GraphWarning, 'services' | 'code'> {
  readonly code: GraphWarning['code'] | 'UNLISTED_PROMISE' | 'MISPLACED_CALL';
}

export interface Loaded {
  readonly graph: Required<CompositionGraph>;
  /** The file held one module, and no app. */
  readonly alone: boolean;
}

export interface Needed {
  readonly features: readonly Feature[] | 'all';
}

/** What the worker sends: `loaded`, then what each stage finds, and last `done`. */
export type Report =
  | Needed
  | { readonly loaded: Loaded }
  | { readonly stage: 'start' | 'disposal' }
  | { readonly finding: Finding }
  | { readonly warning: Warning }
  | { readonly crash: string }
  | { readonly done: true };

export const isConfigFile = (file: string): boolean => /\.(ya?ml|json)$/i.test(file);
