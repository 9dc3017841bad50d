@errorCategory
export enum E { A = 15, B, C }
