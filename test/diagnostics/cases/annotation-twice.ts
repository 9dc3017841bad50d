/** @errorCategory */
@errorCategory
export enum E { A }
