declare const id: string;
@errorCategory
export enum E { @error("{:x}", id) A }
