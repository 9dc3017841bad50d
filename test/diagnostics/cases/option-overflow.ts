@errorCategory({ overflow: "drop" })
export enum E { A }
