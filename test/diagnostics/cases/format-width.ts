@errorCategory
export enum E { @error("{:1025}", 1) A }
