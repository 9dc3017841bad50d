/**
 * @errorCategory
 * @error("x")
 */
export enum E { A }
