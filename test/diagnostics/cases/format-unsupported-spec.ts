@errorCategory
export enum E { @error("{:e}", 1) A }
