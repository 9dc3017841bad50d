@errorCategory("Spi")
export enum E { A }
