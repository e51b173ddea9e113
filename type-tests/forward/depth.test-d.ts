import type { Invoker } from 'ts-overloads';
import { test } from 'vitest';
import { a, typeOf } from '../support/same.js';

type Keys<T> = T extends unknown ? keyof T : never;
type At<T, Key> = T extends unknown ? (Key extends keyof T ? T[Key] : undefined) : never;
type Down<T, Path> = Path extends [infer Key, ...infer Later] ? Down<At<T, Key>, Later> : T;
type Nested<Levels> = Levels extends `.${infer Less}` ? { in: Nested<Less> } : Date;

test('a forwarder leaves enough nested instantiations for a chain of nine constraints', () => {
  const dig =
    a<
      <
        T extends object,
        K0 extends Keys<Down<T, []>>,
        K1 extends Keys<Down<T, [K0]>>,
        K2 extends Keys<Down<T, [K0, K1]>>,
        K3 extends Keys<Down<T, [K0, K1, K2]>>,
        K4 extends Keys<Down<T, [K0, K1, K2, K3]>>,
        K5 extends Keys<Down<T, [K0, K1, K2, K3, K4]>>,
        K6 extends Keys<Down<T, [K0, K1, K2, K3, K4, K5]>>,
        K7 extends Keys<Down<T, [K0, K1, K2, K3, K4, K5, K6]>>,
        K8 extends Keys<Down<T, [K0, K1, K2, K3, K4, K5, K6, K7]>>,
      >(
        from: T,
        k0: K0,
        k1: K1,
        k2: K2,
        k3: K3,
        k4: K4,
        k5: K5,
        k6: K6,
        k7: K7,
        k8: K8,
      ) => At<At<At<At<At<At<At<At<At<T, K0>, K1>, K2>, K3>, K4>, K5>, K6>, K7>, K8>
    >();
  const nested = a<Nested<'.........'>>();
  typeOf(dig(nested, 'in', 'in', 'in', 'in', 'in', 'in', 'in', 'in', 'in')).is<Date>();
  typeOf(a<Invoker>()(dig, nested, 'in', 'in', 'in', 'in', 'in', 'in', 'in', 'in', 'in')).is<Date>();
});
