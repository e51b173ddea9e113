/** `unknown` if `Test` is true, `Refusal` if it is false, and `Waiting` as long as it waits for a type argument. */
export type Verdict<Test, Waiting, Refusal> = Verdicts<Waiting, Refusal>[VerdictOn<Test>];

interface Verdicts<Waiting, Refusal> {
  true: unknown;
  false: Refusal;
  waiting: Waiting;
}

// An argument is compared with the constraint of a waiting index, for which the compiler takes `Known` for `unknown`.
type VerdictOn<Test> = [Test] extends [infer Known]
  ? unknown extends Known
    ? 'waiting'
    : Known extends false
      ? 'false'
      : 'true'
  : never;
