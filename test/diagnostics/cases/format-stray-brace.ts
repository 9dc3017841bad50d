@errorCategory
export enum E { @error("a } b") A }
