/**
 * @errorCategory
 * @error("{varient}")
 */
export enum E { A, B }
