const extra = 2;
@errorCategory
export enum E { @error("{}", 1, extra) A }
