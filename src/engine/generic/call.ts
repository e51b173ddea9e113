// An overload, applied to arguments or to a tag. ../erased/call.ts has the answers of `ts-overloads/plain`.

export type { TagsNamedBy } from './infer/by-tag.js';
export type {
  ForCall,
  ForPartialCall,
  ForTag,
  Prepared,
  Progress,
  TypedFor,
  WithTypeArguments,
} from './infer/for-call.js';
