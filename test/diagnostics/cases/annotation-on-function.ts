/** @errorCategory */
export function f(): void {}
