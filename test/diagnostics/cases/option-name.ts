@errorCategory({ name: 5 })
export enum E { A }
