type Same<A, B> = 0 extends 1 & A ? false : [A] extends [B] ? ([B] extends [A] ? true : false) : false;

/** `typeOf(value).is<T>()` compiles only where the value's type is `T`. */
export const typeOf: <A>(value: A) => {
  is<B>(...proof: Same<A, B> extends true ? [] : [never]): void;
} = () => ({ is() {} });
