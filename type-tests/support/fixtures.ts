export type Callable = (...args: never) => unknown;

export interface Lookup {
  (id: number): 'by id';
  (email: string, exact?: boolean): 'by email';
  (this: Date, ...ages: number[]): 'by age';
}

/** An intersection takes these two for one. */
export interface Sort {
  (...args: [key: string, ...patterns: string[], order: 'ASC']): 'sorted';
  (...args: [key: string, ...patterns: string[], order: 'DESC']): 'sorted';
}

export interface IsKind {
  (value: unknown, kind: 'text'): value is string;
  (value: unknown, kind: 'filled'): boolean;
  (value: unknown, kind: 'count', orThrow: true): asserts value is number;
}

export interface Read {
  (path: string, encoding: 'utf8'): string;
  (path: string, encoding?: null): Uint8Array;
  (fd: number, ...ranges: number[]): Uint8Array[];
}

/** A call tries these in another order than they are declared in. */
export interface Hook {
  (name: string): 'other';
  (name: 'start'): 'start';
  (name: 'stop' | 'pause'): 'halt';
}

export interface Pad {
  (width: number, ...fill: string[]): 'by width';
  (text: string, width?: number): 'by text';
  (text: string, side: 'left' | 'right', width: number): 'by side';
}

export interface Jobs {
  resize: [width: number, height: number];
  scale: [factor: number];
  rename: [to: string];
  flush: [];
  retry: [times?: number];
}
export type Run = <Job extends keyof Jobs>(job: Job, ...args: Jobs[Job]) => void;

export interface Send {
  (tag: 'move', x: number, y: number): 'moved';
  (tag: 'say' | 'shout', text: string): 'said';
  (tag: 'wait'): 'waited';
  (tag: 'wait', ms: number): 'slept';
  (tag: `set:${string}`, value: unknown): 'set';
  (tag: string, payload?: unknown): 'other';
}

export interface Style {
  (target: object, property: 'display', value: 'block' | 'none'): 'display';
  (target: Date, property: 'opacity', value: number): 'opacity';
  (target: object, property: string, value: unknown): 'other';
}

export interface Messages {
  greeting: [values: { name: string }];
  unread: [count: number, format?: 'short' | 'long'];
  total: [count: number];
  goodbye: [];
}

export interface Split {
  (word: string): string[];
  (count: number, step?: number): Promise<number[]>;
  readonly version: string;
}
export type Async = (...args: never) => Promise<unknown>;

export interface Form {
  age: number;
  city: string;
}

export type Convert = <T, U>(rows: T[], by: (row: T) => U) => U[];

export declare class Cell<T> {
  private held: T;
  current: T | undefined;
  write(next: T): void;
}

export type JobEvents = { idle: []; done: [code: number]; quit: [status: number]; fail: [why: Error, at?: Date] };

/** The shape of every emitter in @types/node from version 25. */
export interface Job {
  on<K extends keyof JobEvents>(name: K, listener: (...args: JobEvents[K]) => void): this;
  on(name: string | symbol, listener: (...args: any[]) => void): this;
  emit<K extends keyof JobEvents>(name: K, ...args: JobEvents[K]): boolean;
  emit(name: string | symbol, ...args: any[]): boolean;
}

interface Tables {
  users: { id: 1 };
  posts: { slug: 2 };
}
export type SortBy = <T extends keyof Tables>(table: T, column: keyof Tables[T]) => void;

export type Either = { (text: string): 'a'; (count: number): 'b' } | { (text: string): 'c'; (on: boolean): 'd' };

export interface Chain {
  (name: string): this;
  size: number;
}

export interface GenericChain {
  <T>(value: T): [this, T];
  (): this;
}

export interface Load {
  (path: string): Uint8Array;
  (path: string, as: 'text'): string;
}
