@errorCategory()
export enum E { A = 1 / 2 }
