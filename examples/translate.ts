import type { TaggedArgs, TaggedFunction } from 'ts-overloads';

interface Messages {
  greeting: [values: { name: string }];
  unread: [count: number, format?: 'short' | 'long'];
  goodbye: [];
}

function english(...args: TaggedArgs<Messages>): string {
  switch (args[0]) {
    case 'greeting':
      return `Hello, ${args[1].name}`;
    case 'unread':
      return args[2] === 'short' ? `${args[1]} new` : `You have ${args[1]} unread messages`;
    case 'goodbye':
      return 'Goodbye';
  }
}

/** Calls could go to `english` itself, but this form has clearer errors: they point at the wrong argument. */
export const t = english as TaggedFunction<Messages, string>;
