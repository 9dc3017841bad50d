/** @errorCategory */
export enum E { A = -1 }
