@errorCategory
export enum E { @error("{:.101}", 1) A }
