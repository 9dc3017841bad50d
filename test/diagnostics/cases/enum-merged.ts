@errorCategory
export enum E { A }
export enum E { B = 1 }
