@errorCategory
export enum E { @error("{0} {2}", 1) A }
