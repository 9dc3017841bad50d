/** @errorCategory(Missing) */
export enum E { A }
