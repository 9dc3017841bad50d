const text = "a";
@errorCategory
export enum E { @error(text) A }
