@errorCategory
export enum E { @error("{} {}", 1) A }
