@errorCategory
export enum E { @error("{:x}", 1.5) A }
