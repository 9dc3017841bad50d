@errorCategory
export enum E { @error("{varaint}") A }
