let next = 1;
@errorCategory
export enum E { A = next }
