@errorCategory
export enum E { @eror("a") A }
